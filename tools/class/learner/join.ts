import { randomUUID } from 'node:crypto';
import { readProgress } from '../../learning/progress/progress';
import { UsageError } from '../../basics/usage-error';
import { joinReply, learnerName, plainCode, type ClassEvent } from '../protocol';
import { callBoard } from './call-board';
import { currentClass, readMembership, writeMembership, type Membership } from './membership';
import { passEvent } from './result-events';
import { tellClass } from './tell-class';

export async function joinClass(address: string, chosenName: string): Promise<Membership> {
  const { origin, code } = parseAddress(address);
  const name = learnerName.safeParse(chosenName);
  if (!name.success) throw new UsageError(name.error.issues[0]!.message);

  // The same class at a new address, as after a change of Wi-Fi, gets the same learner.
  const tokens = { [code]: randomUUID(), ...readMembership()?.tokens };
  const token = tokens[code]!;
  const request = { code, name: name.data, token };
  const reply = await callBoard({ origin, token }, 'join', request, joinReply);

  const isSameClass = currentClass()?.code === code;
  if (!isSameClass) leaveClass();
  const membership = { origin, code, tokens, name: reply.name, hasLeft: false };
  writeMembership(membership);
  tellClass(() => [{ type: 'presence', isPresent: true }, ...(isSameClass ? [] : progressSoFar())]);
  return membership;
}

/** Takes effect at once. The board hears of it when it can be reached. */
export function leaveClass(): void {
  const membership = currentClass();
  tellClass(() => [{ type: 'presence', isPresent: false }]);
  if (membership) writeMembership({ ...membership, hasLeft: true });
}

export function parseAddress(address: string): Pick<Membership, 'origin' | 'code'> {
  const text = address.trim();
  const url = URL.parse(text.includes('://') ? text : `http://${text}`);
  const code = plainCode(/^\/([\w-]+)\/?$/.exec(url?.pathname ?? '')?.[1] ?? '');
  if (url && /^https?:$/.test(url.protocol) && code) return { origin: url.origin, code };
  throw new UsageError(
    'That is not a join address. It ends with the class code, as in http://192.168.1.20:4100/K7M2-QX9P',
  );
}

function progressSoFar(): ClassEvent[] {
  return Object.entries(readProgress())
    .sort(([a], [b]) => a.localeCompare(b))
    .flatMap(([task, { passed, hints, usedSolve }]): ClassEvent[] => [
      ...(hints ? [{ type: 'hint', task, rung: hints } as const] : []),
      ...(passed ? [passEvent(task, usedSolve)] : []),
    ]);
}
