import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { checked, type JsonFinding } from "../check/program.js";

const FOLDER = join(import.meta.dirname, "cases");
const MARK = / \/\/! ([\w-]+)$/;

export const show = ({ file, line, rule }: Pick<JsonFinding, "file" | "line" | "rule">) => `${file}:${line} ${rule}`;

/** One side of a case: the lines that start with `kept`, and those that have no sign. README.md has the format. */
function readProject(text: string, kept: "-" | "+") {
  const lines = text.split(/\r?\n/).filter((line) => !/^[-+]\|/.test(line) || line.startsWith(kept));
  const [head, ...parts] = lines
    .map((line) => line.replace(/^[-+]\| ?/, ""))
    .join("\n")
    .split(/^--- /m);
  const settings: Record<string, string> = Object.fromEntries(head.split("\n").map((line) => line.split(/: ?(.*)/)));
  const files: Record<string, string> = { "package.json": JSON.stringify(manifest(settings), null, 2) };
  const marks: { file: string; line: number; rule: string }[] = [];
  for (const part of parts) {
    const [file, ...body] = part.trimEnd().split("\n");
    body.forEach((line, index) => {
      const rule = MARK.exec(line)?.[1];
      if (rule) marks.push({ file, line: index + 1, rule });
    });
    files[file] = body.map((line) => `${line.replace(MARK, "")}\n`).join("");
  }
  return { settings, files, marks };
}

function manifest({ bin, uses, type = "module", oclif }: Record<string, string>) {
  const [name, entry] = bin.split(" ");
  return {
    name,
    version: "1.0.0",
    type,
    bin: { [name]: entry },
    dependencies: Object.fromEntries(uses?.split(", ").map((spec) => spec.split(/(?<=.)@(.*)/)) ?? []),
    oclif: oclif && { bin: name, commands: oclif },
  };
}

/** Every rebuilt report, with its repaired twin. */
export const cases = readdirSync(FOLDER).map((file) => {
  const text = readFileSync(join(FOLDER, file), "utf8");
  const { settings, files, marks } = readProject(text, "-");
  return { name: basename(file, ".txt"), settings, marks, faulty: files, repaired: readProject(text, "+").files };
});

/** What `argwise-check` finds in a case's faulty project, and which of those findings stand on a mark. */
export function checkFaulty({ faulty, marks }: (typeof cases)[number]) {
  const found = checked(faulty).json().map(show);
  return { found, onMarks: marks.map(show).filter((mark) => found.includes(mark)) };
}
