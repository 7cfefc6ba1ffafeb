/** Uses of the programs in examples/, in order. They reach all that the runtime asks of its host. */
export const EXAMPLE_RUNS = [
  { example: "lines", args: ["--help"], stdout: /^lines 1\.0\.0\n.*--count.*Examples:.*\n$/s },
  { example: "lines", args: ["--version"], stdout: /1\.0\.0\n$/ },
  { example: "lines", args: ["--number", "examples/lines.ts"], env: { LINES_COUNT: "1" }, stdout: /^1 \/\/ .*\n$/ },
  { example: "lines", args: ["--nubmer", "gone.txt"], status: 1, stderr: /--nubmer.*--number/s },
  { example: "lines", args: ["gone.txt"], status: 1, stderr: /gone\.txt/ },
  { example: "notes", args: ["new", "-t", "home,café", "Buy", "milk"] },
  { example: "notes", args: ["find", "milk"], stdout: /^Buy milk #home #café\n$/ },
  { example: "notes", args: ["find", "bread"], status: 1 },
  { example: "notes", args: ["completion", "fish"], stdout: /^complete .*notes/m },
  { example: "translated", args: ["-n2", "1m30s"], stdout: /^180 s\n$/ },
  { example: "translated", args: ["1s", "--x"], env: { LANGUAGE: "fr" }, status: 1, stderr: /inconnue/ },
  { example: "chat", args: [], input: '/SUM 1 -2.5\n/poll new "A b?" c d\n', stdout: /^-1\.5\nA b\? c \| d\n$/ },
];
