// Usage: program.js FILE. The program sees the arguments below, and leaves its result in `globalThis.result`.
const { pathToFileURL } = process.getBuiltinModule("node:url");
const { href } = pathToFileURL(process.argv[2]);
process.argv.splice(2, 1, "task-0", "--width", "800", "x.png");

const started = performance.now();
await import(href);
const ms = performance.now() - started;
console.log(JSON.stringify({ ms, result: globalThis.result }));
