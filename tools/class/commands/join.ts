import { ask } from '../../basics/ask';
import { sync } from '../learner/call-board';
import { joinClass, leaveClass, parseAddress } from '../learner/join';
import { currentClass, type Membership } from '../learner/membership';
import { waitingFiles } from '../learner/outbox';
import { tellClass } from '../learner/tell-class';
import { WHAT_IS_SENT } from '../protocol';
import { parseFlags } from '../../basics/flags';
import { UsageError } from '../../basics/usage-error';

const HOW_TO_JOIN = 'To join: npx nx run workshop:join --address=ADDRESS --name=NAME';

export async function run(args: string[]): Promise<number> {
  const { positional, values } = parseFlags(args, ['address', 'name', 'hand'], ['leave']);
  const { address = positional, name, hand } = values;
  const membership = currentClass();
  if (hand !== undefined && hand !== 'up' && hand !== 'down')
    throw new UsageError(`Use --hand=up or --hand=down, and not "${hand}".`);
  if (!membership && (hand ?? values.leave) !== undefined)
    throw new UsageError(`You are not in a class. ${HOW_TO_JOIN}`);

  if (values.leave !== undefined) {
    leaveClass();
    console.log('You have left the class. Nothing that you do from now on is sent.');
    return 0;
  }
  if (hand) tellClass(() => [{ type: 'hand', isRaised: hand === 'up' }]);
  const isJoining = !membership || (address ?? name) !== undefined;
  await showStatus(isJoining ? await join(address, name, membership) : membership);
  return 0;
}

async function join(address?: string, name?: string, current?: Membership): Promise<Membership> {
  console.log(`${WHAT_IS_SENT}\n`);
  address ??= current
    ? `${current.origin}/${current.code}`
    : await ask('Join address: ', HOW_TO_JOIN);
  parseAddress(address); // Before the next question.
  return joinClass(address, name ?? current?.name ?? (await ask('Your name: ', HOW_TO_JOIN)));
}

async function showStatus(membership: Membership): Promise<void> {
  console.log(`You are in the class at ${membership.origin}, as ${membership.name}.`);
  try {
    const { step, isHandRaised, question } = await sync(membership);
    console.log(`We are on step ${step}.${isHandRaised ? ' Your hand is up.' : ''}`);
    if (question)
      console.log('A question is open. To answer it, open the workshop page: npm start');
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    const waiting = waitingFiles(membership).length;
    console.log(`${error.message}${waiting > 0 ? `\nWaiting to be sent: ${waiting}.` : ''}`);
  }
  console.log('\nThis command also takes --hand=up, --hand=down and --leave.');
}
