import { createContext, use } from 'react';

export interface RouterApi {
  navigate: (href: string, options?: { replace?: boolean }) => void;
  /** Fetches the current page again. */
  refresh: () => void;
  /** True from the start of a navigation until its page is on screen. */
  isPending: boolean;
}

/** The default is for the server, where components render but nobody clicks. */
export const RouterContext = createContext<RouterApi>({
  navigate() {},
  refresh() {},
  isPending: false,
});

export function useRouter(): RouterApi {
  return use(RouterContext);
}
