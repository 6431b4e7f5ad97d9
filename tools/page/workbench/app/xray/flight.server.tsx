import type { ReactNode } from 'react';
import type { FlightRecording, Recorder } from '../../../xray/recorder';
import { controlStream } from '../workbench.actions';
import { workshop } from '../workshop.server';

const MAX_ROWS = 300;

export function Flight({ number, recorder }: { number: string; recorder: Recorder }): ReactNode {
  const { flight, isHolding } = recorder;
  if (!flight)
    return (
      <p>
        No Flight has been sent yet. Server Components begin in step 03, and a static page sends a
        stored copy.
      </p>
    );
  return (
    <>
      <form className="buttons sticky">
        <button formAction={controlStream.bind(null, number, 'hold')}>Reload and hold</button>
        {isHolding && (
          <button formAction={controlStream.bind(null, number, 'next')}>Release one row</button>
        )}
        {isHolding && (
          <button formAction={controlStream.bind(null, number, 'all')}>Release all</button>
        )}
        <span
          className="faint"
          role="status"
        >{`${flight.released} of ${flight.rows.length} rows of ${flight.path} released. React’s debugging rows are left out.`}</span>
      </form>
      <Rows flight={flight} isHolding={isHolding} />
    </>
  );
}

function Rows({
  flight: { rows, released },
  isHolding,
}: {
  flight: FlightRecording;
  isHolding: boolean;
}): ReactNode {
  const ids = new Set(rows.map(({ id }) => id));
  // While the stream is held, the row to look at is the next one, so it comes first.
  const shown = isHolding ? rows.slice(0, released + 1).reverse() : rows;
  return (
    <ol className="rows">
      {shown.slice(0, MAX_ROWS).map((row) => {
        const { explanation, pieces } = workshop.explainRow(row, ids);
        const isHeld = rows.indexOf(row) >= released;
        return (
          <li key={row.key} id={`row-${row.id}`} className={isHeld ? 'held' : undefined}>
            <span className="faint">{`${isHeld ? 'Held' : `${row.time - rows[0]!.time} ms`} · `}</span>
            {explanation}
            <code>
              {pieces.map(({ text, target }, index) =>
                target ? (
                  <a key={index} href={`#row-${target}`}>
                    {text}
                  </a>
                ) : (
                  text
                ),
              )}
            </code>
          </li>
        );
      })}
    </ol>
  );
}
