import type { ReactNode } from 'react';
import type { Recorder, Span } from '../../../xray/recorder';

/** Both charts have one scale, so that their lengths can be compared. */
export function Waterfalls({ mine, previous }: { mine: Recorder; previous?: Recorder }): ReactNode {
  const now = Date.now();
  const scale = Math.max(1, lengthOf(mine.spans, now), lengthOf(previous?.spans ?? [], now));
  return (
    <>
      <p className="legend">
        <i className="bar document" /> page <i className="bar asset" /> script or style{' '}
        <i className="bar fetch" /> fetch <i className="bar query" /> query, on the server. The pale
        part is the wait for the first byte.
      </p>
      <Waterfall title="Mine" spans={mine.spans} scale={scale} now={now} />
      {previous && (
        <Waterfall
          title="The previous step’s solution, loading the same address"
          spans={previous.spans}
          scale={scale}
          now={now}
        />
      )}
    </>
  );
}

function lengthOf(spans: Span[], now: number): number {
  return Math.max(0, ...spans.map(({ end = now }) => end - spans[0]!.start));
}

function Waterfall({
  title,
  spans,
  scale,
  now,
}: {
  title: string;
  spans: Span[];
  scale: number;
  now: number;
}): ReactNode {
  const percent = (ms: number): string => `${(100 * ms) / scale}%`;
  return (
    <table className="waterfall">
      <caption>{`${title}: ${lengthOf(spans, now)} ms`}</caption>
      <tbody>
        {spans.map(({ kind, label, start, firstByte = start, end = now }, index) => {
          const offset = start - spans[0]!.start;
          return (
            <tr key={index}>
              <th scope="row" title={label}>
                {label}
              </th>
              <td>
                <i
                  className={`bar ${kind}`}
                  style={{ marginLeft: percent(offset), width: percent(end - start) }}
                >
                  <i
                    style={{ width: `${(100 * (firstByte - start)) / Math.max(1, end - start)}%` }}
                  />
                </i>
              </td>
              <td>{`${offset}–${offset + end - start} ms`}</td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
