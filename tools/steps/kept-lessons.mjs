// A lesson is the one file of an exercise that cannot be made again from its solution, so a spare
// is kept. This is plain JavaScript, because set-up and the scaffolder call it too.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { stepFolders } from '../../shared/workspace/step-folders.mjs';

/**
 * @param {string} root
 * @param {string} step Such as "03-server-client-split".
 * @returns {string}
 */
export function keptLessonFile(root, step) {
  return path.join(root, '.workshop', 'lessons', `${step}.md`);
}

/**
 * Keeps a spare of each lesson that has none yet.
 * @param {string} root
 * @returns {void}
 */
export function keepLessons(root) {
  for (const step of stepFolders(root)) {
    const spare = keptLessonFile(root, step);
    if (existsSync(spare)) continue;
    try {
      const lesson = readFileSync(path.join(root, 'exercises', step, 'README.md'));
      if (lesson.toString().trim() === '') continue;
      mkdirSync(path.dirname(spare), { recursive: true });
      writeFileSync(spare, lesson);
    } catch {
      // A lesson that is gone, or a folder that cannot be written to, must not stop a command.
    }
  }
}
