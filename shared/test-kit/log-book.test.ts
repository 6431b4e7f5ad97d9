import { expect, test } from 'vitest';
import { LogBook } from './log-book';

test('a task that is not done yet is no news', () => {
  const logs = new LogBook();
  logs.add('server', '[digest] Error: Task 03.2 is not done yet');
  expect(logs.format()).toBeUndefined();
});

test('what is logged stays text, and cannot move the cursor', () => {
  const logs = new LogBook();
  logs.add('browser', '\x1b[2Jone\rtwo\r\nthree\n');
  expect(logs.format()).toBe('Logged in the browser:\n  one two\n  three');
});
