/** The HTML of a `<script id="page-data" type="application/json">` that holds `data`. */
export function embedData(data: unknown): string {
  // #region task 2
  // TODO 02.2: Make this safe for any text, so that JSON.parse still gets back exactly `data`.
  return `<script id="page-data" type="application/json">${JSON.stringify(data)}</script>`;
  // #endregion
}
