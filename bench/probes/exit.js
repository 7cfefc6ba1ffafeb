// Usage: exit.js PROGRAM ARGUMENT. The argument makes the program print and exit. The time goes to descriptor 3.
const { writeSync } = process.getBuiltinModule("node:fs");
const [name, argument] = process.argv.slice(2);
const { library, declare } = await import(`../programs/${name}.js`);

const started = performance.now();
process.on("exit", () => writeSync(3, String(performance.now() - started)));
declare(await import(library), true)([argument]);
