import { runSql } from '@shared/shop/db/run-sql.server';
import { isPortInUse } from '../../basics/port-in-use';
import { UsageError } from '../../basics/usage-error';
import { cannotOpen, Records, type Room } from './records';
import { lockRecords } from './records-lock';

/** For one board at a time. Each keeps the class in memory, so two would give out the same ids. */
export async function openRecords(file: string): Promise<{ records: Records; close: () => void }> {
  const unlock = lockOrRefuse(file);
  const records = new Records(file);
  const room = records.readRoom();

  // A board of an earlier release takes no lock. It has the file open, and it has the class's port.
  if (records.isOpenElsewhere && room.port && (await isPortInUse(room.port)))
    throw alreadyRunning(file, `on port ${room.port}`);
  // Until this board listens, a second one must not be sent to the last one's address.
  if (room.board) records.writeRoom({ ...room, board: undefined });

  function close(): void {
    records.close();
    unlock();
  }
  return { records, close };
}

function lockOrRefuse(file: string): () => void {
  try {
    const unlock = lockRecords(file);
    if (unlock) return unlock;
  } catch (error) {
    throw cannotOpen(file, error);
  }
  const board = boardOf(file);
  throw alreadyRunning(
    file,
    board ? `at ${board.origin}, in process ${board.pid}` : 'and is just starting',
  );
}

function boardOf(file: string): Room['board'] {
  try {
    const [row] = runSql<{ json: string }>(file, 'SELECT json FROM room');
    return (JSON.parse(row!.json) as Room).board;
  } catch {
    return undefined; // The other board has not created the tables yet.
  }
}

function alreadyRunning(file: string, where: string): UsageError {
  return new UsageError(
    `The board of this class is already running ${where}. Its records are ${file}.\nUse that board, or stop it first with Ctrl-C in its terminal. --new starts another class.`,
  );
}
