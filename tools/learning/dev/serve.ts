import { styleText } from 'node:util';
import { formatProblem } from '@shared/harness/problem';
import { untilInterrupted } from '../../basics/until-interrupted';
import { startDevServer, type DevServerOptions } from './dev-server';
import { publicUrlNote } from './public-url';

/** Runs a project with hot reload in this terminal, until Ctrl-C. */
export async function serve(
  options: DevServerOptions & { banner: (url: string) => string },
): Promise<void> {
  const { url, live, stop } = await startDevServer(options);
  live.on('built', () => console.log(styleText('green', '✓ Built')));
  live.on('problem', (problem) => {
    const mark = problem.todo ? styleText('cyan', '→') : styleText('red', '✗');
    console.error(`\n${mark} ${formatProblem(problem).replaceAll('\n', '\n  ')}\n`);
  });
  console.log(`${options.banner(url)}${publicUrlNote(url)}\n`);

  await untilInterrupted();
  await stop();
}
