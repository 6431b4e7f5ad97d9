import { createServer } from 'node:http';
import { isLoopback, joinAddresses, ownOrigin } from '../board/addresses';
import { Classroom } from '../board/classroom';
import { openRecords } from '../board/open-records';
import { recordsFile } from '../board/records-file';
import { readSyllabus } from '../board/syllabus';
import { listen } from '../../basics/listen';
import { parseFlags, wholeNumber } from '../../basics/flags';
import { typedPath } from '../../basics/typed-path';
import { untilInterrupted } from '../../basics/until-interrupted';
import { UsageError } from '../../basics/usage-error';

const ONLY_THIS_MACHINE = `Only this machine can reach the board. To let the room join, start it with:
  npx nx run workshop:class --host
It then listens on your network. It serves the board, and nothing else of the workspace.`;

const ON_THE_NETWORK = `The board listens on your network, over plain HTTP. If nobody can join, allow Node in your
firewall, and see docs/teaching.md.`;

export async function run(args: string[]): Promise<number> {
  const { values } = parseFlags(args.map(spellOutHost), ['host', 'port', 'records'], ['new']);
  const port = wholeNumber('port', values.port, 1, 65_535);
  if (values.records !== undefined && values.new !== undefined)
    throw new UsageError(
      'Use --new or --records, and not both. A new file name starts a new class.',
    );
  const file = values.records ? typedPath(values.records) : recordsFile(values.new !== undefined);

  process.env.NODE_ENV = 'production'; // React reads this as it loads.
  const { boardApp } = await import('../board/board-app');
  const { records, close } = await openRecords(file);
  const classroom = new Classroom(records, readSyllabus());
  const { code, instructorKey, projectorKey, port: lastPort } = classroom.room;

  const server = createServer({ requestTimeout: 20_000, headersTimeout: 10_000 });
  // Learners have the last port in their address, so a class never moves by itself.
  const url = await listen(server, {
    host: values.host,
    port: port ?? lastPort,
    defaultPort: 4100,
  }).catch((error: Error) => {
    if (port || !lastPort) throw error;
    throw new UsageError(
      `This class was on port ${lastPort}, which cannot be used now. Another program may have taken it.\nWith --port=N it moves, and learners join again at the new address.`,
    );
  });
  classroom.set({
    port: Number(new URL(url).port || 80),
    board: { origin: ownOrigin(url), pid: process.pid },
  });
  const addresses = (): string[] => joinAddresses(url, code);
  server.on('request', boardApp(classroom, addresses));

  const joined = classroom.everyone.length;
  console.log(
    [
      `Learners join at   ${addresses().join('\n              or   ')}`,
      `Your board         ${ownOrigin(url)}/teach/${instructorKey}  (keep this to yourself)`,
      `For the projector  ${ownOrigin(url)}/projector/${projectorKey}`,
      `Records            ${file}${joined > 0 ? `  (carrying on with ${joined} joined; --new starts another class)` : '  (nobody has joined this class yet)'}`,
      `\n${isLoopback(url) ? ONLY_THIS_MACHINE : ON_THE_NETWORK}\n\nCtrl-C stops the board.`,
    ].join('\n'),
  );
  await untilInterrupted();
  server.close().closeAllConnections();
  close();
  return 0;
}

/** A bare `--host` means every address of this machine. */
function spellOutHost(arg: string, index: number, args: string[]): string {
  const isBare = arg === '--host' && (args[index + 1]?.startsWith('-') ?? true);
  return isBare || arg === '--host=true' ? '--host=0.0.0.0' : arg;
}
