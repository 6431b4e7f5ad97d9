import { parseArgs } from 'node:util';
import { UsageError } from './usage-error';

export interface Flags<Name extends string> {
  positional: string | undefined;
  /** A flag with no value reads as an empty string. */
  values: Partial<Record<Name, string>>;
}

export function parseFlags<Name extends string>(
  args: string[],
  names: Name[],
  switches: Name[] = [],
): Flags<Name> {
  const options = Object.fromEntries(names.map((name) => [name, { type: 'string' as const }]));
  const { values, positionals } = parseArgs({ args, options, strict: false });
  const known: string[] = [...names, ...switches];
  const parsed: Record<string, string> = {};

  for (const [name, value] of Object.entries(values)) {
    if (!known.includes(name)) {
      throw new UsageError(
        `Unknown option --${name}. This command takes ${known.map((each) => `--${each}`).join(', ') || 'none'}.`,
      );
    }
    const isSwitch = switches.includes(name as Name);
    if (!isSwitch && (value === true || value === ''))
      throw new UsageError(`--${name} needs a value, as in --${name}=….`);
    if (!isSwitch || value !== 'false') parsed[name] = isSwitch ? '' : String(value);
  }
  if (positionals.length > 1) throw new UsageError(`Unexpected argument "${positionals[1]}".`);
  return { positional: positionals[0], values: parsed as Flags<Name>['values'] };
}

export function wholeNumber(
  flag: string,
  text: string | undefined,
  min: number,
  max: number,
): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
  throw new UsageError(`--${flag} must be a whole number from ${min} to ${max}, not "${text}".`);
}
