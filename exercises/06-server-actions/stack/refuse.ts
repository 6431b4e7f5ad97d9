/** Ends the request with a 4xx status. */
export function refuse(status: number, reason: string): never {
  throw Object.assign(new Error(reason), { name: 'Refusal', status });
}
