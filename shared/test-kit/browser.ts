import { chromium, type Browser } from 'playwright-core';
import { findBrowser, NO_BROWSER } from '../workspace/find-browser.mjs';

export function launchBrowser(): Promise<Browser> {
  const executablePath = findBrowser();
  if (!executablePath) throw new Error(NO_BROWSER);
  // Nothing but loopback resolves, so a browser's own background traffic goes nowhere.
  const args = [
    '--disable-gpu',
    '--disable-quic',
    '--no-proxy-server',
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
  ];
  return chromium.launch({ executablePath, args });
}
