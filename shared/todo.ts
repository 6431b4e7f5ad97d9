/** Stands where an answer is missing. The dev server and the checker show its file and line. */
export function todo(task: string): never {
  throw new Error(`Task ${task} is not done yet`);
}
