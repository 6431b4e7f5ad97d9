import { spawn } from 'node:child_process';
import { ROOT } from '../../../shared/workspace/root.mjs';

export { ROOT };

/**
 * Runs a program in the workspace, on this terminal.
 * @param {string} program
 * @param {string[]} args
 * @returns {Promise<number>} Its exit code.
 */
export function runProgram(program, args) {
  return new Promise((resolve) => {
    const child = spawn(program, args, { cwd: ROOT, stdio: 'inherit' });
    // Outlive the child, so that the prompt returns only after it has cleaned up.
    // On Windows it gets Ctrl-C from the console, and any signal from us would end it outright.
    const pass = (/** @type {NodeJS.Signals} */ signal) =>
      process.platform === 'win32' || child.kill(signal);
    process.on('SIGINT', pass).on('SIGTERM', pass);
    child
      .on('error', () => {})
      .on('close', (code) => {
        process.off('SIGINT', pass).off('SIGTERM', pass);
        resolve(code ?? 1);
      });
  });
}

/**
 * @param {string[]} args
 * @returns {Promise<number>}
 */
export function runNode(args) {
  return runProgram(process.execPath, args);
}
