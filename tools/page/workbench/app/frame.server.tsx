import type { ReactNode } from 'react';
import { Choice } from './choice.client';
import { ClassBar } from './class/class-bar.server';
import { preferences, THEMES } from './preferences.server';
import { Tunnel } from './tunnel.server';
import { setPreference } from './workbench.actions';
import { workshop } from './workshop.server';

export function Frame({ current, children }: { current?: string; children: ReactNode }): ReactNode {
  const { theme, editor } = preferences();
  return (
    <html lang="en" data-theme={theme}>
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <link rel="icon" href="data:," />
      </head>
      <body>
        <header className="top">
          <a className="brand" href="/">
            RSC Workshop
          </a>
          <nav aria-label="Steps">
            {workshop.readStatus().map(({ number, title, tasks }) => {
              const done = tasks.filter(({ state }) => state === 'passed').length;
              return (
                <a
                  key={number}
                  href={`/steps/${number}`}
                  title={title}
                  aria-label={`${number} ${title}, ${done} of ${tasks.length} done`}
                  aria-current={number === current ? 'page' : undefined}
                >
                  {number}
                  <progress value={done} max={tasks.length} aria-hidden />
                </a>
              );
            })}
          </nav>
          {current && <a href={`/slides/${current}`}>Slides</a>}
          <a href="/class">Class</a>
          <Choice
            label="Editor"
            value={editor}
            options={workshop.EDITORS}
            choose={setPreference.bind(null, 'editor')}
          />
          <Choice
            label="Theme"
            value={theme}
            options={THEMES}
            choose={setPreference.bind(null, 'theme')}
          />
        </header>
        <ClassBar />
        <Tunnel current={current} />
        {children}
      </body>
    </html>
  );
}
