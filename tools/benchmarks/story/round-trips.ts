export interface Timing {
  start: number;
  /** When it could first lead to another request. A document can do that while it streams. */
  usable: number;
}

/** The longest chain of requests in which each began only after the one before was usable. */
export function roundTrips(requests: Timing[]): number {
  const chains: (Timing & { length: number })[] = [];
  for (const request of requests.toSorted((a, b) => a.start - b.start)) {
    const before = chains.filter(({ usable }) => usable <= request.start);
    chains.push({ ...request, length: 1 + Math.max(0, ...before.map(({ length }) => length)) });
  }
  return Math.max(0, ...chains.map(({ length }) => length));
}
