// Loaded into a measured process, to report what it uses.
process.on('message', (wantsMemory) => {
  if (wantsMemory) globalThis.gc();
  const { user, system } = process.cpuUsage();
  const { heapUsed, external, rss } = process.memoryUsage();
  const timers = process.getActiveResourcesInfo().filter((name) => name === 'Timeout').length;
  process.send({ cpu: user + system, heap: heapUsed + external, rss, timers });
});
