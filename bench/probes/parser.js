// Usage: parser.js cold|warm PROGRAM
const ARGV = "-v --dry-run --width 800 --height=600 -o out --format jpeg --tag a --tag b x.png y.png".split(" ");
const WARM_UP_MS = 200;
const MEASURE_MS = 150;

const [mode, name] = process.argv.slice(2);
const { library, declare } = await import(`../programs/${name}.js`);

const started = performance.now();
const parse = declare(await import(library));
let values = parse(ARGV);
let ms = performance.now() - started;

function msPerParse(duration) {
  const start = performance.now();
  let count = 0;
  while (performance.now() - start < duration) {
    for (let i = 0; i < 50; i++, count++) values = parse(ARGV);
  }
  return (performance.now() - start) / count;
}

if (mode === "warm") {
  msPerParse(WARM_UP_MS);
  ms = msPerParse(MEASURE_MS);
}
console.log(JSON.stringify({ ms, values }));
