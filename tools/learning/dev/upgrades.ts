import { ServerResponse, type IncomingMessage, type Server } from 'node:http';
import type { Socket } from 'node:net';

const upgrades = new WeakSet<IncomingMessage>();

/** Sends each request for a WebSocket down the same routes as any other, and so past the same guards. */
export function routeUpgrades(server: Server): void {
  server.on('upgrade', (request, socket, head) => {
    // Node has let go of this connection, so its errors and its end are ours to handle.
    socket.on('error', () => socket.destroy()).unshift(head);
    const response = new ServerResponse(request);
    response.shouldKeepAlive = false;
    response.assignSocket(socket as Socket);
    response.on('finish', () => socket.end());
    socket.on('drain', () => response.emit('drain'));

    // Node reads no body after an Upgrade header, and the app must not be given half a request.
    if (request.method !== 'GET' && request.method !== 'HEAD')
      return void response.writeHead(400).end('Send this request without an Upgrade header.');
    upgrades.add(request);
    server.emit('request', request, response);
  });
}

export function asksForWebSocket(request: IncomingMessage): boolean {
  return upgrades.has(request) && request.headers.upgrade?.toLowerCase() === 'websocket';
}
