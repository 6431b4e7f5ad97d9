import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { ROOT } from '@shared/workspace/steps';

/** Runs Node, and collects all that it prints. */
export async function runNode(
  args: string[],
  env: Record<string, string> = {},
  cwd = ROOT,
): Promise<{ code: number; output: string }> {
  const child = spawn(process.execPath, args, { cwd, env: { ...process.env, ...env } });
  let output = '';
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding('utf8').on('data', (text) => (output += text));
  const [code] = (await once(child, 'close')) as [number];
  return { code, output };
}
