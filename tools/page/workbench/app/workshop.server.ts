import type { Workshop } from '../workshop';

/** Set by `commands/start.ts`, whose process this bundle runs in. */
export const { workshop } = globalThis as unknown as { workshop: Workshop };
