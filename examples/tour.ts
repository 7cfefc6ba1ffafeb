// `npm start`: a program parses real arguments, and then the checker reports the mistakes of a faulty one.
import { spawnSync } from "node:child_process";
import { join } from "node:path";

const root = join(import.meta.dirname, "..");

function show(title: string, line: string, nodeArguments: string[], expectedCode: number): void {
  console.log(`\n# ${title}\n$ ${line}`);
  const words = [...nodeArguments, ...line.split(" ").slice(1)];
  const { status } = spawnSync(process.execPath, words, { cwd: root, stdio: "inherit" });
  if (status === expectedCode) return;
  console.error(`That exited with ${status}, not with ${expectedCode}.`);
  process.exit(1);
}

const lines = ["--import", "tsx", "examples/lines.ts"];
show("examples/lines.ts declares its options as a class", "lines -n 3 --number LICENSE", lines, 0);
show("Its help comes from the same class", "lines --help", lines, 0);
show("A user sees every mistake at once", "lines --nubmer -n 0 LICENSE", lines, 1);
show(
  "The author sees the mistakes in the class before the program runs",
  "argwise-check examples/faulty.ts",
  ["server/dist/check.cjs"],
  1,
);
