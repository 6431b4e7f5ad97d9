// The server's end of browser/follow-news.mjs.
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { WebSocket } from 'ws';
import { asksForWebSocket } from './upgrades';

/** Often enough that a tunnel does not take the connection for idle. */
const PING_MS = 25_000;

export interface Tab {
  send: (data: string, id?: string) => void;
  close: () => void;
}

/** Starts to send news to a tab. Returns a function that is called when the tab has gone. */
export type Subscribe = (tab: Tab) => () => void;

/** Answers with a WebSocket if the request asks for one, and otherwise with an event stream. */
export async function sendNews(
  request: IncomingMessage,
  response: ServerResponse,
  subscribe: Subscribe,
): Promise<void> {
  if (!asksForWebSocket(request)) return overEventStream(response, subscribe);

  // A browser lets any site read a WebSocket, so here the server has to tell them apart.
  const { origin, host } = request.headers;
  if (origin !== undefined && origin !== `http://${host}` && origin !== `https://${host}`)
    return void response.writeHead(403).end('The request came from another site.');

  // Loaded here, so that the server does not wait for it when it starts.
  const { WebSocketServer } = await import('ws');
  const server = new WebSocketServer({ noServer: true, maxPayload: 1024 });
  server.handleUpgrade(request, request.socket, Buffer.alloc(0), (socket) =>
    overWebSocket(socket, subscribe),
  );
}

function overWebSocket(socket: WebSocket, subscribe: Subscribe): void {
  // A laptop that sleeps behind a tunnel says no goodbye. It only stops answering.
  let hasAnswered = true;
  const pings = setInterval(() => {
    if (!hasAnswered) return socket.terminate();
    hasAnswered = false;
    socket.ping();
  }, PING_MS);
  socket.on('pong', () => (hasAnswered = true));
  socket.on('error', () => socket.terminate());
  socket.on('close', () => clearInterval(pings));
  const tab: Tab = { send: (data) => socket.send(data), close: () => socket.terminate() };
  socket.on('close', subscribe(tab));
}

function overEventStream(response: ServerResponse, subscribe: Subscribe): void {
  response.writeHead(200, {
    'Content-Type': 'text/event-stream; charset=utf-8',
    'Cache-Control': 'no-store',
    'X-Accel-Buffering': 'no',
  });
  const tab: Tab = {
    send: (data, id) => response.write(`${id ? `id: ${id}\n` : ''}retry: 500\ndata: ${data}\n\n`),
    close: () => response.destroy(),
  };
  response.on('close', subscribe(tab));
}
