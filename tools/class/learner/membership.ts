import path from 'node:path';
import { z } from 'zod';
import { STATE_DIR } from '@shared/workspace/steps';
import { readStore, writeAtomically } from '../../learning/progress/json-store';

export const CLASS_DIR: string = path.join(STATE_DIR, 'class');
const FILE = path.join(CLASS_DIR, 'membership.json');
const VERSION = 1;

const schema = z.object({
  version: z.literal(VERSION),
  origin: z.string(),
  code: z.string(),
  /** By code, for every class so far, so that going back to one makes no second learner. */
  tokens: z.record(z.string(), z.string()),
  name: z.string(),
  /** The rest is kept, to send what is still waiting. */
  hasLeft: z.boolean(),
});

export type Membership = Omit<z.infer<typeof schema>, 'version'>;

/** The class that was joined last, even if the learner has left it. */
export function readMembership(): Membership | undefined {
  return readStore(FILE, VERSION, schema);
}

export function currentClass(): Membership | undefined {
  const membership = readMembership();
  return membership?.hasLeft ? undefined : membership;
}

export function writeMembership(membership: Membership): void {
  writeAtomically(FILE, `${JSON.stringify({ version: VERSION, ...membership }, null, 2)}\n`);
}
