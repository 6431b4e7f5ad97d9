import { Duplex, Writable, type Readable } from 'node:stream';
import { payloadScript } from './payload-script';

const CLOSING_TAGS = Buffer.from('</body></html>');

/**
 * A stream for React to pipe HTML into. Out comes that HTML with `flight` woven in as scripts.
 * React may end a write in the middle of a tag, but it calls `flush` only between tags.
 */
export function inlinePayload(flight: Readable): Duplex & { flush: () => void } {
  const html: Buffer[] = [];
  const scripts: string[] = [];
  let hasShell = false;
  let openSources = 2;
  let resumeFlight: (() => void) | undefined;

  /** False if the visitor is reading more slowly than we write. */
  function sendScripts(): boolean {
    const isBetweenTags = hasShell && html.length === 0;
    return !isBetweenTags || scripts.length === 0 || page.push(scripts.splice(0).join(''));
  }

  function flush(): void {
    if (html.length === 0) return;
    const bytes = Buffer.concat(html.splice(0));
    const isLast = bytes.subarray(-CLOSING_TAGS.length).equals(CLOSING_TAGS);
    page.push(isLast ? bytes.subarray(0, -CLOSING_TAGS.length) : bytes);
    hasShell = true;
    sendScripts();
  }

  // Rows can outlast the HTML, as when a promise is passed down but not yet read.
  function final(done: () => void): void {
    if (--openSources === 0) {
      flush();
      page.push(CLOSING_TAGS);
      page.push(null);
    }
    done();
  }

  const page = new Duplex({
    write(chunk: Buffer, _encoding, done) {
      html.push(chunk);
      done();
    },
    read() {
      const resume = resumeFlight;
      resumeFlight = undefined;
      resume?.();
    },
    final,
  });

  function writeRows(chunk: Buffer, _encoding: string, done: () => void): void {
    scripts.push(payloadScript(chunk));
    if (sendScripts()) done();
    else resumeFlight = done;
  }
  flight.pipe(new Writable({ write: writeRows, final }));
  return Object.assign(page, { flush });
}
