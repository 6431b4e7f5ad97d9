import { captureOwnerStack } from 'react';

/** Sends errors to the dev server, which finds their source and explains them. */
export function reportErrors(): void {
  const logError = console.error;
  console.error = (...logged: unknown[]) => {
    logError(...logged);
    report(logged.find((each) => each instanceof Error) ?? fillIn(logged));
  };
  addEventListener('error', (event) => report(event.error ?? event.message));
  // Later, so that a stack that handles the rejection can say so first.
  addEventListener('unhandledrejection', (event) =>
    setTimeout(() => event.defaultPrevented || report(event.reason)),
  );
}

function report(error: unknown): void {
  const isError = error instanceof Error;
  const body = JSON.stringify({
    message: (isError ? error.message : String(error)).slice(0, 10_000),
    // React's own errors have no frame in the app. The components that led there do.
    stack: `${isError ? error.stack : ''}\n${captureOwnerStack() ?? ''}`.slice(0, 50_000),
    isWarning: !isError,
  });
  const headers = { 'Content-Type': 'application/json' };
  fetch('/__dev/error', { method: 'POST', headers, body }).catch(() => {});
}

/** React logs a format string and its values. */
function fillIn([format, ...values]: unknown[]): string {
  const text = String(format).replace(/%[sdoOc]/g, (code) => {
    const value = String(values.shift());
    return code === '%c' ? '' : value;
  });
  return [text, ...values].join(' ');
}
