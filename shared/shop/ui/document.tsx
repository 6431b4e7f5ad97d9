import type { ReactNode } from 'react';
import { SHOP_NAME } from './shop-frame';

interface Props {
  /** Null leaves the title to the page. */
  title?: string | null;
  children: ReactNode;
}

export function Document({ title = SHOP_NAME, children }: Props): ReactNode {
  return (
    <html lang="en">
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <link rel="icon" href="data:," />
        {title && <title>{title}</title>}
      </head>
      <body>{children}</body>
    </html>
  );
}
