/** The HTML of a `<script id="page-data" type="application/json">` that holds `data`. */
export function embedData(data: unknown): string {
  // #region task 2
  // The HTML parser acts on `</script` and `<!--` even inside a JSON string. With no `<` left it
  // finds neither, and JSON.parse turns the escape back into the same character.
  const json = JSON.stringify(data).replaceAll('<', '\\u003c');
  return `<script id="page-data" type="application/json">${json}</script>`;
  // #endregion
}
