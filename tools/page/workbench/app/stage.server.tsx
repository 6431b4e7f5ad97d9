import type { ReactNode } from 'react';
import type { Step } from '@shared/workspace/steps';
import type { StepSession } from '../step-session';
import { AppFrame } from './app-frame.client';
import { Choice } from './choice.client';
import { addressOf } from './page-address.server';
import { chosenIn, Tabs } from './tabs';
import { goTo, setSwitch } from './workbench.actions';
import { Boundaries } from './xray/boundaries.server';
import { Bundle } from './xray/bundle.server';
import { Flight } from './xray/flight.server';
import { Waterfalls } from './xray/waterfall.server';

export const VIEWS = {
  app: 'My app',
  solution: 'Beside the solution',
  waterfall: 'Waterfall',
  flight: 'Flight',
  boundaries: 'Boundaries',
  bundle: 'Bundle',
};

const latencies = (label: string, values: number[]): Record<string, string> =>
  Object.fromEntries(values.map((value) => [value, `${label} ${value} ms`]));

/** The running app, and below it the X-ray. */
export function Stage({
  step,
  session,
  url,
}: {
  step: Step;
  session?: StepSession;
  url: URL;
}): ReactNode {
  const view = chosenIn(url, 'view', VIEWS);
  const mine = session?.previews.exercise;
  return (
    <section className="stage" aria-label="The running app">
      <Tabs url={url} name="view" label="View" options={VIEWS} />
      {session && addressOf(mine) ? (
        <RunningApp session={session} view={view} />
      ) : (
        <p className="prose faint">
          {mine ? 'Your app is out of reach of this tunnel.' : `Starting exercise ${step.number}…`}
        </p>
      )}
    </section>
  );
}

function RunningApp({
  session,
  view,
}: {
  session: StepSession;
  view: keyof typeof VIEWS;
}): ReactNode {
  const { step, frame, switches, previews } = session;
  const mine = previews.exercise!;
  const { hasJavaScript } = switches;
  const { path } = mine.recorder;
  const choice = (
    name: keyof typeof switches,
  ): { value: string; choose: (value: string) => Promise<void> } => ({
    value: String(switches[name]),
    choose: setSwitch.bind(null, step.number, name),
  });

  return (
    <>
      <div className="toolbar">
        <form action={goTo.bind(null, step.number)}>
          <input
            key={path}
            name="path"
            aria-label="Address"
            defaultValue={path}
            spellCheck={false}
          />
          <button>Load</button>
        </form>
        <Choice
          label="Network latency"
          options={latencies('Network', [0, 150, 600, 2000])}
          {...choice('networkMs')}
        />
        <Choice
          label="Database latency"
          options={latencies('Database', [0, 60, 200, 500])}
          {...choice('databaseMs')}
        />
        <Choice
          label="JavaScript"
          options={{ true: 'JS on', false: 'JS off' }}
          {...choice('hasJavaScript')}
        />
        <a href={addressOf(mine) + path} target="_blank" rel="noreferrer">
          New tab
        </a>
      </div>
      <div className="frames">
        <figure>
          {view === 'solution' && <figcaption>Mine</figcaption>}
          <AppFrame
            key={frame.count}
            title="My app"
            src={addressOf(mine) + frame.path}
            hasJavaScript={hasJavaScript}
            isOutlined={view === 'boundaries'}
          />
        </figure>
        {view === 'solution' && previews.solution && (
          <figure>
            <figcaption>The solution</figcaption>
            <AppFrame
              key={frame.count}
              title="The solution"
              src={addressOf(previews.solution) + path}
              hasJavaScript={hasJavaScript}
            />
          </figure>
        )}
        {view === 'waterfall' && previews.previous && (
          <AppFrame
            key={frame.count}
            hidden
            title="The previous step"
            src={addressOf(previews.previous) + path}
            hasJavaScript={hasJavaScript}
          />
        )}
      </div>
      {view !== 'app' && view !== 'solution' && (
        <section key={view} className="xray scroll" aria-label="X-ray" tabIndex={0}>
          {view === 'waterfall' && (
            <Waterfalls mine={mine.recorder} previous={previews.previous?.recorder} />
          )}
          {view === 'flight' && <Flight number={step.number} recorder={mine.recorder} />}
          {view === 'boundaries' && <Boundaries tree={mine.recorder.tree} />}
          {view === 'bundle' && <Bundle preview={mine} />}
        </section>
      )}
    </>
  );
}
