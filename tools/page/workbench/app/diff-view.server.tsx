import type { ReactNode } from 'react';
import type { FileDiff } from '../../../steps/diffs';

const CLASSES: Record<string, string> = { '+': 'added', '-': 'removed', '@': 'faint' };

export function DiffView({ title, diffs }: { title: string; diffs: FileDiff[] }): ReactNode {
  return (
    <div className="prose">
      <h1 className="small">{title}</h1>
      {diffs.length === 0 && <p>There is no difference.</p>}
      {diffs.map(({ file, lines }) => (
        <details key={file} className="diff" open={diffs.length <= 2}>
          <summary>
            <code>{file}</code>
          </summary>
          <pre tabIndex={0}>
            {lines.map((line, index) => (
              <div key={index} className={CLASSES[line[0]!]}>
                {line}
              </div>
            ))}
          </pre>
        </details>
      ))}
    </div>
  );
}
