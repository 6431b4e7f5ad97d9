/**
 * A Flight payload, written by hand, for this tree:
 *
 *     <blockquote>
 *       <p>{quote}</p>
 *     </blockquote>
 *
 * Row 0 holds the <blockquote>, and refers to a second row for the <p>. Each item of the result
 * is one row, with its newline.
 */
export function writeRows(quote: string): string[] {
  // #region task 1
  // A leading $ marks a reference, so text that really begins with one gets a second.
  const text = quote.startsWith('$') ? `$${quote}` : quote;
  const blockquote = ['$', 'blockquote', null, { children: '$L1' }];
  const paragraph = ['$', 'p', null, { children: text }];
  return [`0:${JSON.stringify(blockquote)}\n`, `1:${JSON.stringify(paragraph)}\n`];
  // #endregion
}
