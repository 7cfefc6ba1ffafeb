// A small tool: prints the first lines of files.
import { choice, command, file, flag, integer, option, parseOrExit, rest } from "argwise";
import { readFileSync } from "node:fs";

class Lines {
  static command = command({
    name: "lines",
    version: "1.0.0",
    summary: "Print the first lines of files.",
    examples: ["lines -n 3 --number notes.txt"],
  });

  count = option({ short: "n", type: integer({ min: 1 }), default: 10, env: "LINES_COUNT", help: "How many" });
  number = flag({ help: "Number the lines" });
  format = option({ type: choice("text", "json"), default: "text", help: "How to print them" });
  files = rest({ type: file({ mustExist: true }), min: 1, help: "The files to read, or - for stdin" });
}

const options = parseOrExit(Lines);

for (const path of options.files) {
  const text = readFileSync(path === "-" ? 0 : path, "utf8").replace(/\r?\n$/, "");
  const lines = text.split(/\r?\n/, options.count).map((line, at) => (options.number ? `${at + 1} ${line}` : line));
  console.log(options.format === "json" ? JSON.stringify({ path, lines }) : lines.join("\n"));
}
