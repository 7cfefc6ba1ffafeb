export const library = "yargs";

export function declare({ default: yargs }) {
  const parser = yargs().options({
    verbose: { alias: "v", type: "boolean", describe: "Explain each step" },
    quiet: { alias: "q", type: "boolean", describe: "Print nothing" },
    force: { alias: "f", type: "boolean", describe: "Overwrite files" },
    "dry-run": { type: "boolean", describe: "Write nothing" },
    width: { type: "number", describe: "In pixels" },
    height: { type: "number", describe: "In pixels" },
    output: { alias: "o", type: "string", describe: "Where to write" },
    format: { choices: ["png", "jpeg"], default: "png", describe: "Of the output" },
    config: { alias: "c", type: "string", describe: "A file of settings" },
    tag: { type: "string", describe: "Add a tag" },
  });
  return (argv) => {
    const { verbose, dryRun, width, height, output, format, tag, _ } = parser.parseSync(argv);
    return [verbose, dryRun, width, height, output, format, tag, _];
  };
}
