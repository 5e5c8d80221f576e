// Loaded into each server, so that it can be asked what it has used.
process.on("message", () => {
  globalThis.gc?.();
  const { user, system } = process.cpuUsage();
  const { rss, heapUsed } = process.memoryUsage();
  process.send({ cpuSeconds: (user + system) / 1e6, residentMiB: rss / 2 ** 20, heapMiB: heapUsed / 2 ** 20 });
});
process.on("disconnect", () => process.exit());
