/**
 * Prevents a leak that shows only under load, when some visitors leave mid-stream. React ends each
 * render with an Error, whose stack trace holds the `this` of a setImmediate callback. In Node that
 * is linked to the callbacks of other renders, so one retained request would retain all the rest.
 */
export function unlinkRenders(): void {
  globalThis.setImmediate = new Proxy(setImmediate, {
    apply: (schedule, _self, [callback, ...args]: [() => void]) =>
      schedule(callback.bind(undefined, ...args)),
  });
}
