import { execFileSync } from 'node:child_process';

/** The resident memory of a process and of all below it, in megabytes. It needs `ps`, so not Windows. */
export function residentMegabytes(topPid: number): number {
  const processes = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,rss='], { encoding: 'utf8' })
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number));

  function kibibytesFrom(pid: number): number {
    const own = processes.find(([id]) => id === pid)?.[2] ?? 0;
    const children = processes.filter(([, parent]) => parent === pid);
    return children.reduce((sum, [child]) => sum + kibibytesFrom(child!), own);
  }
  return (kibibytesFrom(topPid) * 1024) / 1e6;
}
