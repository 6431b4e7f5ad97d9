// Stand-ins for `ssh -L` and for GitHub's port forwarding, and a browser that can find them.
import { generateKeyPairSync, sign, X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { request as httpRequest } from 'node:http';
import { createServer as createHttpsServer } from 'node:https';
import { connect, createServer } from 'node:net';
import { pipeline } from 'node:stream';
import { chromium } from 'playwright-core';
import { findBrowser } from '@shared/workspace/find-browser.mjs';

export const CODESPACE = {
  CODESPACE_NAME: 'made-up-name-7x9',
  GITHUB_CODESPACES_PORT_FORWARDING_DOMAIN: 'app.github.dev',
  WORKSHOP_PUBLIC_URL: '',
};
export const codespaceUrl = (port) => `https://made-up-name-7x9-${port}.app.github.dev`;

export async function listening(server) {
  const sockets = new Set();
  server.on('connection', (socket) => sockets.add(socket));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const cut = () => sockets.forEach((socket) => socket.destroy());
  return { port: server.address().port, cut, close: () => (server.close(), cut()) };
}

const join = (near, far) => pipeline(near, far, near, () => {});

/** Carries one port, byte for byte. */
export const startSshTunnel = (port) =>
  listening(createServer((socket) => join(socket, connect(port, '127.0.0.1'))));

/**
 * Each port has a name, and its own sign-in, which works in a tab but not in a frame. Host becomes
 * localhost, as does an Origin that is the port's own, and X-Forwarded-* say what was asked for.
 */
export function startCodespacesProxy() {
  function rewritten({ headers }) {
    const port = Number(/-(\d+)\./.exec(headers.host)[1]);
    const isOwnOrigin = headers.origin === `https://${headers.host}`;
    return {
      port,
      headers: {
        ...headers,
        ...(isOwnOrigin && { origin: `http://localhost:${port}` }),
        host: `localhost:${port}`,
        'x-forwarded-host': headers.host,
        'x-forwarded-proto': 'https',
        'x-forwarded-port': '443',
      },
    };
  }

  const server = createHttpsServer(selfSigned(), (request, response) => {
    const { method, url: path, headers } = request;
    if (!headers.cookie?.includes('signed-in=yes')) {
      if (headers['sec-fetch-dest'] !== 'document') return response.writeHead(401).end();
      const cookie = 'signed-in=yes; Path=/; Secure; SameSite=Lax';
      return response.writeHead(302, { 'Set-Cookie': cookie, Location: path }).end();
    }
    const upstream = httpRequest(
      { host: '127.0.0.1', method, path, agent: false, ...rewritten(request) },
      (reply) => pipeline(reply, response.writeHead(reply.statusCode, reply.headers), () => {}),
    );
    upstream.on('error', () => response.destroy());
    response.on('close', () => upstream.destroy());
    request.pipe(upstream);
  });
  server.on('upgrade', (request, socket) => {
    const { port, headers } = rewritten(request);
    const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`);
    const upstream = connect(port, '127.0.0.1');
    upstream.write(`GET ${request.url} HTTP/1.1\r\n${lines.join('')}\r\n`);
    join(socket, upstream);
  });
  return listening(server);
}

/** Finds loopback, the names under .localhost, and the made-up codespace. Nothing else resolves. */
export function launchTunnelBrowser(proxyPort) {
  const rules = [
    `MAP made-up-name-7x9-*.app.github.dev 127.0.0.1:${proxyPort}`,
    'MAP * ~NOTFOUND',
    ...['127.0.0.1', 'localhost', '*.localhost'].map((name) => `EXCLUDE ${name}`),
  ];
  return chromium.launch({
    executablePath: findBrowser(),
    args: [
      '--disable-gpu',
      '--disable-quic',
      // Or Chrome starts three more processes for every tab.
      '--disable-features=SpareRendererForSitePerProcess,WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,WebUIReloadButton,PreloadTopChromeWebUI,HttpsUpgrades',
      '--no-proxy-server',
      '--ignore-certificate-errors',
      `--host-resolver-rules=${rules.join()}`,
    ],
  });
}

/** The least certificate that a browser can parse. Node has no function that makes one. */
function selfSigned() {
  function der(tag, ...parts) {
    const body = Buffer.concat(parts.map((part) => Buffer.from(part)));
    const size = body.length;
    const length = size < 128 ? [size] : size < 256 ? [0x81, size] : [0x82, size >> 8, size & 255];
    return Buffer.concat([Buffer.from([tag, ...length]), body]);
  }
  const sequence = (...parts) => der(0x30, ...parts);
  const { publicKey, privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const ecdsaWithSha256 = sequence(der(0x06, Buffer.from('2a8648ce3d040302', 'hex')));
  const name = sequence(der(0x31, sequence(der(0x06, [0x55, 4, 3]), der(0x0c, 'made-up'))));
  const signed = sequence(
    der(0x02, [1]),
    ecdsaWithSha256,
    name,
    sequence(der(0x17, '200101000000Z'), der(0x17, '491231000000Z')),
    name,
    publicKey.export({ type: 'spki', format: 'der' }),
  );
  const signature = der(0x03, [0], sign('sha256', signed, privateKey));
  return {
    cert: new X509Certificate(sequence(signed, ecdsaWithSha256, signature)).toString(),
    key: privateKey.export({ type: 'pkcs8', format: 'pem' }),
  };
}
