// These run inside the page, and can use nothing from outside themselves.
import type { Timing } from './round-trips';

export interface Moments {
  content?: number;
  reviews?: number;
  interactive?: number;
}

/** Looks at every frame, and notes when each thing is first on screen. */
export async function watchPage(isLive: (element: Element) => boolean): Promise<Moments> {
  const moments: Moments = {};
  while (!(moments.content && moments.reviews && moments.interactive)) {
    await new Promise((resolve) => requestAnimationFrame(resolve));
    const text = document.body?.innerText ?? '';
    const like = [...document.querySelectorAll('button')].find((each) =>
      /Like/.test(each.innerText),
    );
    if (text.includes('Two sisters inherit')) moments.content ??= performance.now();
    if (text.includes('I missed my stop') && text.includes('Wren'))
      moments.reviews ??= performance.now();
    if (like && isLive(like)) moments.interactive ??= performance.now();
  }
  return moments;
}

export function readTimings(): Timing[] {
  const [page] = performance.getEntriesByType('navigation') as PerformanceResourceTiming[];
  const others = performance.getEntriesByType('resource') as PerformanceResourceTiming[];
  return [
    { start: -1, usable: page!.responseStart },
    ...others.map(({ startTime, responseEnd }) => ({ start: startTime, usable: responseEnd })),
  ];
}
