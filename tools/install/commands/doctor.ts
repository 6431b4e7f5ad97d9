import { CHECKS } from '../doctor/checks';
import { parseFlags } from '../../basics/flags';

const MARKS = { ok: '✓', warning: '!', fault: '✗' };

export async function run(args: string[]): Promise<number> {
  parseFlags(args, []);
  let faults = 0;
  for (const [name, check] of Object.entries(CHECKS)) {
    const { level, text, fix } = await check();
    console.log(`${MARKS[level]} ${name}: ${text}${fix ? `\n  Fix: ${fix}` : ''}`);
    if (level === 'fault') faults++;
  }
  return faults === 0 ? 0 : 1;
}
