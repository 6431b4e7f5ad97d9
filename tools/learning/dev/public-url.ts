import { UsageError } from '../../basics/usage-error';

/**
 * The address that a tunnel gives to this machine's servers, with "{port}" where a server's port
 * goes. Undefined if no such tunnel is known.
 */
export function publicUrlPattern(): string | undefined {
  const setting = process.env.WORKSHOP_PUBLIC_URL?.trim();
  if (setting) return checked(setting);
  const { CODESPACE_NAME: name, GITHUB_CODESPACES_PORT_FORWARDING_DOMAIN: domain } = process.env;
  return name && domain ? `https://${name}-{port}.${domain}` : undefined;
}

export function publicUrlOf(port: number): URL | undefined {
  const pattern = publicUrlPattern();
  return pattern === undefined ? undefined : new URL(pattern.replaceAll('{port}', String(port)));
}

/** A line to print below a server's own address. Empty if it has no other. */
export function publicUrlNote(localUrl: string): string {
  const url = publicUrlOf(Number(new URL(localUrl).port || 80));
  return url ? `\nFrom another machine, open ${url.origin}` : '';
}

function checked(setting: string): string {
  const example = setting.replaceAll('{port}', '3000');
  if (/^https?:\/\/[a-z\d.-]+(:\d+)?\/?$/i.test(example) && URL.canParse(example)) return setting;
  throw new UsageError(
    `WORKSHOP_PUBLIC_URL must be an address with no path, such as https://{port}-me.tunnel.example, not "${setting}".`,
  );
}
