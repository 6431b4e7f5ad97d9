import { chromium, type Browser } from 'playwright-core';
import { findBrowser, NO_BROWSER } from '../workspace/find-browser.mjs';

// For every new tab, Chrome would also start a spare renderer and two for its own address bar.
// That is half the cost of a test.
const UNUSED_FEATURES = [
  'SpareRendererForSitePerProcess',
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'InitialWebUI',
  'WebUIReloadButton',
  'PreloadTopChromeWebUI',
];

// Our flag replaces Playwright's own, so it has to name again what gets in the way of automation.
const INTERFERING_FEATURES = [
  'AimEnabled',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'MediaRouter',
  'msForceBrowserSignIn',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
  'TcpPortRandomizationWin',
  'Translate',
];

export function launchBrowser(): Promise<Browser> {
  const executablePath = findBrowser();
  if (!executablePath) throw new Error(NO_BROWSER);
  const args = [
    '--disable-gpu',
    '--disable-quic',
    `--disable-features=${[...UNUSED_FEATURES, ...INTERFERING_FEATURES].join()}`,
    // Nothing but loopback resolves, so a browser's own background traffic goes nowhere.
    '--no-proxy-server',
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
  ];
  return chromium.launch({ executablePath, args });
}
