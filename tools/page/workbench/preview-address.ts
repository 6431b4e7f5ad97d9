// A preview has to be another origin than the page, and yet the same site, or a browser drops the
// cookies of its frame. So its address follows the one that the page was opened at.
import { publicUrlOf, publicUrlPattern } from '../../learning/dev/public-url';
import { LOOPBACK_NAMES, ONE_PORT_NAME } from '../../learning/dev/visitor-address';

/** Whether the browser takes this address for its own machine. */
export function isLocal({ hostname }: URL): boolean {
  return LOOPBACK_NAMES.includes(hostname) || `.${hostname}`.endsWith(`.${ONE_PORT_NAME}`);
}

/** The origin of the preview on `port`. Undefined behind a tunnel that has only one name. */
export function previewOrigin(page: URL, port: number): string | undefined {
  const url = new URL(page.origin);
  if (!isLocal(page))
    return publicUrlPattern()?.includes('{port}') ? publicUrlOf(port)?.origin : undefined;
  if (LOOPBACK_NAMES.includes(page.hostname)) url.port = String(port);
  else url.hostname = `${port}.${ONE_PORT_NAME}`;
  return url.origin;
}

/** The page's other origin, under which it needs no port but its own. Undefined if it is of no use. */
export function onePortOrigin(page: URL): string | undefined {
  if (!LOOPBACK_NAMES.includes(page.hostname)) return undefined;
  const url = new URL(page.origin);
  url.hostname = ONE_PORT_NAME;
  return url.origin;
}

/** The port whose server has this name, such as 3003 for "3003.workshop.localhost:8080". */
export function portNamedBy(host: string): number | undefined {
  const hostname = host.replace(/:\d+$/, '');
  const hasNameForEachPort = publicUrlPattern()?.includes('{port}');
  return (host.match(/\d+/g) ?? [])
    .map(Number)
    .filter((port) => port > 0 && port <= 65_535)
    .find(
      (port) =>
        hostname === `${port}.${ONE_PORT_NAME}` ||
        (hasNameForEachPort && host === publicUrlOf(port)?.host),
    );
}
