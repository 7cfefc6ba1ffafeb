export const library = "clipanion";

export function declare({ Cli, Command, Option }) {
  class Resize extends Command {
    verbose = Option.Boolean("-v,--verbose", { description: "Explain each step" });
    quiet = Option.Boolean("-q,--quiet", { description: "Print nothing" });
    force = Option.Boolean("-f,--force", { description: "Overwrite files" });
    dryRun = Option.Boolean("--dry-run", { description: "Write nothing" });
    width = Option.String("--width", { description: "In pixels" });
    height = Option.String("--height", { description: "In pixels" });
    output = Option.String("-o,--output", { description: "Where to write" });
    format = Option.String("--format", "png", { description: "Of the output" });
    config = Option.String("-c,--config", { description: "A file of settings" });
    tag = Option.Array("--tag", { description: "Add a tag" });
    files = Option.Rest();
  }
  const cli = Cli.from([Resize]);
  return (argv) => {
    const { verbose, dryRun, width, height, output, format, tag, files } = cli.process(argv);
    return [verbose, dryRun, Number(width), Number(height), output, format, tag, files];
  };
}
