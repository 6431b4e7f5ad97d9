import type { ReactNode } from 'react';

/** The last resort. Without it, React would leave a blank page. */
export function CrashPage({ digest }: { digest?: string; error?: unknown }): ReactNode {
  return (
    <html lang="en">
      <body style={{ margin: '3rem' }}>
        <title>Something went wrong</title>
        <h1>Something went wrong</h1>
        {digest && <p>{`Reference: ${digest}`}</p>}
        {/* With a target, the router leaves the link to the browser, which loads the page anew. */}
        <a href="" target="_top">
          Try again
        </a>
      </body>
    </html>
  );
}
