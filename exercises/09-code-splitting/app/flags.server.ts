/** The shop is trying out two cover viewers. A real flag would come from a flag service. */
export function coverViewerFlag(): 'flip' | 'tilt' {
  return process.env.COVER_VIEWER === 'tilt' ? 'tilt' : 'flip';
}
