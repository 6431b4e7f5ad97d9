import { SIZED_TAGS } from './flight-rows';

export interface RecordedRow {
  key: string;
  id: string;
  tag: string;
  /** The start of it, if it is long. */
  body: string;
  size: number;
  time: number;
}

export interface ExplainedRow {
  explanation: string;
  /** The row's text, cut up so that each reference to another row is a piece of its own. */
  pieces: { text: string; target?: string }[];
}

const REFERENCE = /(?<=[[,:])("\$[L@QWKBhZi]?([\da-f]+)(?::[^"]*)?")/g;

export function explainRow(row: RecordedRow, rowIds: Set<string>): ExplainedRow {
  const isSized = row.tag !== '' && SIZED_TAGS.includes(row.tag);
  const head = `${row.id}:${row.tag}${isSized ? `${row.size.toString(16)},` : ''}`;
  const explanation = describe(row);
  if (isSized)
    return { explanation, pieces: [{ text: head + (row.tag === 'T' ? row.body : '…') }] };

  const pieces: ExplainedRow['pieces'] = [];
  const parts = (head + row.body + (Buffer.byteLength(row.body) < row.size ? '…' : '')).split(
    REFERENCE,
  );
  for (let index = 0; index < parts.length; index += 3) {
    const [text = '', reference, target = ''] = parts.slice(index, index + 3);
    pieces.push({ text });
    // Any other reference is to a debugging row, or to one that React has not written yet.
    if (reference)
      pieces.push({ text: reference, target: rowIds.has(target) ? target : undefined });
  }
  return { explanation, pieces };
}

function describe({ id, tag, body, size }: RecordedRow): string {
  if (tag === 'I')
    return `A client reference. The browser loads ${[...body.matchAll(/"([^"]*)"/g)].at(-1)?.[1] || 'a component'} from its chunk.`;
  if (tag === 'E') return 'An error. Whoever renders this row throws it again.';
  if (tag === 'H') return 'A hint to load a resource early.';
  if (tag === 'T') return `A long text, of ${size} bytes.`;
  if (/[RrXxC]/.test(tag)) return tag === 'C' ? 'The end of a stream.' : 'The start of a stream.';
  if (tag) return `Binary data, of ${size} bytes.`;
  if (id === '0') return 'The root of the payload. Everything else hangs from it.';
  if (body.startsWith('"$S')) return `The symbol ${body.slice(3, -1)}.`;
  if (/^\{"id":.*"bound":/.test(body))
    return `A server reference to ${/#([^"]+)"/.exec(body)?.[1] ?? 'a function'}.`;

  const type = /^\[+"\$","([^"]+)"/.exec(body)?.[1];
  if (type?.startsWith('$L'))
    return `A Client Component, from row ${type.slice(2)}, with its props.`;
  if (type)
    return `What a Server Component returned: ${type.startsWith('$') ? 'a built-in such as Suspense' : `a <${type}>`}, and what is in it.`;
  return 'A value that another row refers to.';
}
