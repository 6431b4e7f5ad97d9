import { useRouter as useNextRouter } from 'next/navigation';
import { useTransition } from 'react';

interface RouterApi {
  navigate: (href: string, options?: { replace?: boolean }) => void;
  refresh: () => void;
  isPending: boolean;
}

/** The router of Next.js has no `isPending`. A transition around each call gives one. */
export function useRouter(): RouterApi {
  const router = useNextRouter();
  const [isPending, startTransition] = useTransition();
  return {
    navigate: (href, options) =>
      startTransition(() => (options?.replace ? router.replace(href) : router.push(href))),
    refresh: () => startTransition(() => router.refresh()),
    isPending,
  };
}
