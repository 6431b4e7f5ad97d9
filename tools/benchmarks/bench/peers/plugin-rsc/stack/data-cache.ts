/** plugin-rsc has no data cache, so there is nothing to drop. */
export function revalidateTag(_tag: string): void {}
