import { todo } from '@shared/todo';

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
  // TODO 04.1: Return the two rows. Try them at /rows.
  return todo('04.1');
  // #endregion
}
