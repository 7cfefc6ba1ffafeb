// Usage: parser.js cold|warm PROGRAM
const ARGV = "-v --dry-run --width 800 --height=600 -o out --format jpeg --tag a --tag b x.png y.png".split(" ");
// By count, since the compiler optimizes after so many calls, however long they take on a busy machine.
const WARM_UP = { parses: 50_000, ms: 1500 };
const MEASURE = { parses: Infinity, ms: 250 };

const [mode, name] = process.argv.slice(2);
const { library, declare } = await import(`../programs/${name}.js`);

const started = performance.now();
const parse = declare(await import(library));
let values = parse(ARGV);
let ms = performance.now() - started;

function msPerParse(limit) {
  const start = performance.now();
  let count = 0;
  while (count < limit.parses && performance.now() - start < limit.ms) {
    for (let i = 0; i < 50; i++, count++) values = parse(ARGV);
  }
  return (performance.now() - start) / count;
}

if (mode === "warm") {
  msPerParse(WARM_UP);
  ms = msPerParse(MEASURE);
}
console.log(JSON.stringify({ ms, values }));
