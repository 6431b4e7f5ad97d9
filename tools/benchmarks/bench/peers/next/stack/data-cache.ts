// Next.js has a `revalidateTag` too, but that one may still serve the old value once.
export { updateTag as revalidateTag } from 'next/cache';
