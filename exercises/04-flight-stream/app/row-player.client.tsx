'use client';

import { Suspense, use, useState, type ReactNode } from 'react';
import { createFromReadableStream } from 'react-server-dom-webpack/client';

interface Playback {
  tree: PromiseLike<ReactNode>;
  writer: WritableStreamDefaultWriter<string>;
}

/** Feeds rows to React's own Flight reader, one for each click. */
export function RowPlayer({ rows }: { rows: string[] }): ReactNode {
  const [playback, setPlayback] = useState<Playback>();
  const [sent, setSent] = useState(0);

  function sendNextRow(): void {
    const current = playback ?? startPlayback();
    void current.writer.write(rows[sent]);
    if (sent + 1 === rows.length) void current.writer.close();
    setPlayback(current);
    setSent(sent + 1);
  }

  return (
    <>
      <h1>Rows by hand</h1>
      <button onClick={sendNextRow} disabled={sent === rows.length}>
        Send the next row
      </button>
      <pre className="card">{rows.slice(0, sent).join('') || 'Nothing sent yet.'}</pre>
      <output>
        <Suspense fallback="React is waiting for another row.">
          {playback && <Tree tree={playback.tree} />}
        </Suspense>
      </output>
    </>
  );
}

function startPlayback(): Playback {
  const { readable, writable } = new TextEncoderStream();
  return { tree: createFromReadableStream(readable), writer: writable.getWriter() };
}

function Tree({ tree }: Pick<Playback, 'tree'>): ReactNode {
  return use(tree);
}
