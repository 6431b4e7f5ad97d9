/** The 7 of /books/7, or undefined for any other path. */
export function bookIdIn(pathname: string): number | undefined {
  const digits = /^\/books\/(\d{1,9})$/.exec(pathname)?.[1];
  return digits === undefined ? undefined : Number(digits);
}
