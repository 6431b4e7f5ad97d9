import { Session } from 'node:inspector';

// Starting leaves the most behind, so that goes soon. But V8 also drops compiled code, which slows the
// next save, so after that it waits for a real break.
const FIRST_IDLE_MS = 5000;
const LATER_IDLE_MS = 5 * 60 * 1000;

let idleMs = FIRST_IDLE_MS;

/** @type {NodeJS.Timeout | undefined} */
let timer;

/**
 * Call this after each piece of work. Once there has been none for a while, V8 gives back the memory
 * that it no longer needs. By itself it keeps most of it, and the workshop page runs up to six of these.
 * @returns {void}
 */
export function shrinkWhenIdle() {
  clearTimeout(timer);
  timer = setTimeout(() => {
    idleMs = LATER_IDLE_MS;
    const session = new Session();
    session.connect();
    session.post('HeapProfiler.collectGarbage', () => setImmediate(() => session.disconnect()));
  }, idleMs).unref();
}

/** For a process that lives long. Without these, Linux's allocator keeps large blocks that are freed. */
export const GIVE_MEMORY_BACK = { MALLOC_ARENA_MAX: '2', MALLOC_MMAP_THRESHOLD_: '65536' };
