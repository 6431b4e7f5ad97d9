// Loaded into a server under load, to say how much memory it is really holding on to.
process.on('message', () => {
  globalThis.gc?.();
  process.send?.({ ...process.memoryUsage(), peakRss: process.resourceUsage().maxRSS * 1024 });
});
process.on('disconnect', () => process.exit());
