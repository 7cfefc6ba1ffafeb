export const library = "cac";

export function declare({ cac }) {
  const cli = cac()
    .option("-v, --verbose", "Explain each step")
    .option("-q, --quiet", "Print nothing")
    .option("-f, --force", "Overwrite files")
    .option("--dry-run", "Write nothing")
    .option("--width <n>", "In pixels")
    .option("--height <n>", "In pixels")
    .option("-o, --output <path>", "Where to write")
    .option("--format <name>", "Of the output", { default: "png" })
    .option("-c, --config <path>", "A file of settings")
    .option("--tag <name>", "Add a tag");
  return (argv) => {
    const { args, options } = cli.parse(["node", "resize", ...argv], { run: false });
    const { verbose, dryRun, width, height, output, format, tag } = options;
    return [verbose, dryRun, width, height, output, format, tag, args];
  };
}
