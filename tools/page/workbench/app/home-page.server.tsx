import type { ReactNode } from 'react';
import { workshop } from './workshop.server';

export function HomePage(): ReactNode {
  const steps = workshop.readStatus();
  const next = steps.find(({ tasks }) => tasks.some(({ state }) => state !== 'passed'));
  return (
    <main className="scroll" tabIndex={0}>
      <title>RSC Workshop</title>
      <div className="prose single">
        <h1>Build React Server Components by hand</h1>
        <p>
          Each step begins with a fault that you can see in a small bookshop, and ends with the part
          of the stack that mends it. Edit in your own editor. Every save is checked, and any step
          can be started without the ones before it.
        </p>
        <p>
          {next ? (
            <a className="button" href={`/steps/${next.number}`}>{`Go to step ${next.number}`}</a>
          ) : (
            'Every task passes. Well done.'
          )}
        </p>
        <ol className="steps">
          {steps.map(({ number, title, tasks }) => {
            const done = tasks.filter(({ state }) => state === 'passed').length;
            return (
              <li key={number}>
                <a href={`/steps/${number}`}>{`${number} · ${title}`}</a>
                <progress value={done} max={tasks.length} aria-hidden />
                <span className="faint">{`${done} of ${tasks.length} tasks`}</span>
              </li>
            );
          })}
        </ol>
        <p>
          Also: <a href="/docs/concepts">concepts</a>, <a href="/docs/glossary">a glossary</a>,{' '}
          <a href="/docs/commands">commands</a>, <a href="/docs/troubleshooting">troubleshooting</a>
          , and <a href="/docs/teaching">teaching a class</a>.
        </p>
      </div>
    </main>
  );
}
