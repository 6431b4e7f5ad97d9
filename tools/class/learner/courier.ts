// Sends the outbox for a command that has already ended, and then ends too.
import { ClassLink } from './class-link';
import { readMembership } from './membership';
import { waitingFiles } from './outbox';
import { removeSenderSign } from './sender-sign';

/** After this, what is left goes with the next check. */
const GIVE_UP_MS = 10 * 60 * 1000;

const link = new ClassLink().start();

function end(): void {
  link.stop();
  process.exit();
}

link.on('refused', end).on('idle', () => {
  // The sign goes first. An event that is added after this last look then starts a new courier.
  removeSenderSign();
  const membership = readMembership();
  if (!membership || waitingFiles(membership).length === 0) end();
});
setTimeout(end, GIVE_UP_MS);
