export { notFound, redirect } from 'next/navigation';

export function digestOf(error: unknown): string | undefined {
  return (error as { digest?: string } | undefined)?.digest;
}

/** Next.js, too, sends these across Flight as a digest. */
export function readSignal(error: unknown): boolean {
  return digestOf(error)?.startsWith('NEXT_') ?? false;
}
