// Plain JavaScript, because the problem page carries this file as it is.

const RETRY_MS = 500;

/**
 * Calls `onNews` with each message that the server sends on `path`. Returns a function that stops.
 *
 * All the tabs of a browser share six HTTP connections to a server, and a WebSocket takes none of
 * them. An event stream stands in while there is no WebSocket: it notices when the server is back,
 * and it stays where a proxy lets no WebSocket through.
 * @param {string} path
 * @param {(data: string) => void} onNews
 * @param {() => void} [onOffline]
 * @returns {() => void}
 */
export function followNews(path, onNews, onOffline = () => {}) {
  /** @type {WebSocket | undefined} */
  let socket;
  /** @type {EventSource | undefined} */
  let stream;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let retry;

  /** @returns {void} */
  function openSocket() {
    if (socket) return;
    socket = new WebSocket(location.origin.replace(/^http/, 'ws') + path);
    socket.onopen = closeStream;
    socket.onmessage = ({ data }) => onNews(data);
    socket.onclose = () => {
      socket = undefined;
      if (!stream) openStreamSoon();
    };
  }

  /** @returns {void} */
  function openStreamSoon() {
    closeStream();
    retry = setTimeout(() => {
      stream = new EventSource(path);
      stream.onopen = openSocket;
      stream.onmessage = ({ data }) => onNews(data);
      // An EventSource would retry by itself, but not after a tunnel's error page.
      stream.onerror = () => {
        onOffline();
        openStreamSoon();
      };
    }, RETRY_MS);
  }

  /** @returns {void} */
  function closeStream() {
    clearTimeout(retry);
    stream?.close();
    stream = undefined;
  }

  openSocket();
  return () => {
    closeStream();
    if (socket) socket.onclose = null;
    socket?.close();
  };
}
