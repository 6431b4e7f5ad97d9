import type { ReactNode } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';

interface Props {
  title: string;
  /** Where a live page gets its panels. */
  events?: string;
  className?: string;
  children: ReactNode;
}

export function Document({ title, events, className, children }: Props): ReactNode {
  return (
    <html lang="en">
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{`${title} · RSC Workshop`}</title>
        <link rel="icon" href="data:," />
        <link rel="stylesheet" href="/board.css" />
        {events && <script type="module" src="/board.mjs" />}
      </head>
      <body className={className} data-events={events}>
        <main>{children}</main>
        <p id="offline" role="alert" hidden>
          The board has stopped. Start it again, and this page carries on.
        </p>
      </body>
    </html>
  );
}

export function toHtml(page: ReactNode): string {
  return `<!doctype html>${renderToStaticMarkup(page)}`;
}
