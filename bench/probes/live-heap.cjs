process.on("message", () => {
  globalThis.gc();
  process.send(process.memoryUsage().heapUsed / 1e6);
});
