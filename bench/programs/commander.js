export const library = "commander";

export function declare({ Command, Option }) {
  const program = new Command()
    .option("-v, --verbose", "Explain each step")
    .option("-q, --quiet", "Print nothing")
    .option("-f, --force", "Overwrite files")
    .option("--dry-run", "Write nothing")
    .option("--width <n>", "In pixels", Number)
    .option("--height <n>", "In pixels", Number)
    .option("-o, --output <path>", "Where to write")
    .addOption(new Option("--format <name>", "Of the output").choices(["png", "jpeg"]).default("png"))
    .option("-c, --config <path>", "A file of settings")
    .option("--tag <name>", "Add a tag", (tag, tags) => [...tags, tag], [])
    .argument("[files...]");
  return (argv) => {
    const { verbose, dryRun, width, height, output, format, tag } = program.parse(argv, { from: "user" }).opts();
    return [verbose, dryRun, width, height, output, format, tag, program.args];
  };
}
