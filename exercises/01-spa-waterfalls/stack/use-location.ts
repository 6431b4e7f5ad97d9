import { useEffect, useState } from 'react';
import { onLinkClick } from './link-clicks';

/** The smallest client router: the current URL, as state. */
export function useLocation(): URL {
  const [url, setUrl] = useState(() => new URL(location.href));

  useEffect(() => {
    const update = (): void => setUrl(new URL(location.href));
    addEventListener('popstate', update);
    const stopListening = onLinkClick((href) => {
      history.pushState(null, '', href);
      scrollTo(0, 0);
      update();
    });
    return () => {
      removeEventListener('popstate', update);
      stopListening();
    };
  }, []);

  return url;
}
