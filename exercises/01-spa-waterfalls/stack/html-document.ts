interface Parts {
  body?: string;
  styles?: string[];
  scripts?: string[];
}

export function htmlDocument({
  body = '',
  styles = ['/assets/main.css'],
  scripts = ['/assets/main.js'],
}: Parts): string {
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>Low Tide Books</title>
    <link rel="icon" href="data:,">
    ${styles.map((href) => `<link rel="stylesheet" href="${href}">`).join('')}
    ${scripts.map((src) => `<script defer src="${src}"></script>`).join('')}
  </head>
  <body>${body}</body>
</html>`;
}
