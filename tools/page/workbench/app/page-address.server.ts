import { headers } from '@solutions/10-caching/stack/request-context';
import type { Preview } from '../../xray/preview';
import { workshop } from './workshop.server';

/** The origin that the browser shows. The guard has written it into these headers. */
export function pageAddress(): URL {
  return new URL(`${headers().get('X-Forwarded-Proto')}://${headers().get('Host')}`);
}

/** Where this browser finds a preview. Undefined if it is starting, or out of reach. */
export function addressOf(preview: Preview | undefined): string | undefined {
  return preview && workshop.previewOrigin(pageAddress(), preview.port);
}

/** Whether a tunnel's own end has another port number than the page. */
export function isPortRenumbered(): boolean {
  return Number(pageAddress().port || 80) !== workshop.port;
}
