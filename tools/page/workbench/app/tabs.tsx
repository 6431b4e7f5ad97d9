import type { ReactNode } from 'react';

type Options = Record<string, string>;

/** The option that the URL chooses, or else the first. */
export function chosenIn<Choices extends Options>(
  url: URL,
  name: string,
  options: Choices,
): keyof Choices & string {
  const chosen = url.searchParams.get(name) ?? '';
  return Object.hasOwn(options, chosen) ? chosen : Object.keys(options)[0]!;
}

export function hrefWith(url: URL, changes: Options): string {
  return `?${new URLSearchParams({ ...Object.fromEntries(url.searchParams), ...changes })}`;
}

/** Tabs are links, so they work with Back, with a reload and from the keyboard. */
export function Tabs({
  url,
  name,
  label,
  options,
}: {
  url: URL;
  name: string;
  label: string;
  options: Options;
}): ReactNode {
  return (
    <nav className="tabs" aria-label={label}>
      {Object.entries(options).map(([key, text]) => (
        <a
          key={key}
          href={hrefWith(url, { [name]: key })}
          aria-current={key === chosenIn(url, name, options)}
        >
          {text}
        </a>
      ))}
    </nav>
  );
}
