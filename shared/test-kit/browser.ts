import { createRequire } from 'node:module';
import type { Browser, BrowserType } from 'playwright-core';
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
    // A page lives too briefly to repay optimizing. And React's development build takes a stack
    // trace as it loads, for which V8 would otherwise parse all of React a second time.
    '--js-flags=--no-opt --no-maglev --no-enable-lazy-source-positions --min-semi-space-size=16',
    `--disable-features=${[...UNUSED_FEATURES, ...INTERFERING_FEATURES].join()}`,
    // Nothing but loopback resolves, so a browser's own background traffic goes nowhere.
    '--no-proxy-server',
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
  ];
  return chromium().launch({ executablePath, args });
}

let shared: Promise<Browser> | undefined;

/** One browser for all the tests of this process. Playwright ends it when the process exits. */
export function sharedBrowser(): Promise<Browser> {
  return (shared ??= launchBrowser());
}

export async function closeSharedBrowser(): Promise<void> {
  await shared?.then((browser) => browser.close()).catch(() => {});
  shared = undefined;
}

/** Loaded only when it is needed: that takes half a second, and most commands open no browser. */
function chromium(): BrowserType {
  return (createRequire(import.meta.url)('playwright-core') as { chromium: BrowserType }).chromium;
}
