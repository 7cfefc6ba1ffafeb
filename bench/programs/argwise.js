export const library = "argwise";

/** With `exits`, it prints help or errors and exits, as commander always does. */
export function declare({ choice, flag, integer, list, option, parse, parseOrExit, rest }, exits) {
  class Resize {
    verbose = flag({ short: "v", help: "Explain each step" });
    quiet = flag({ short: "q", help: "Print nothing" });
    force = flag({ short: "f", help: "Overwrite files" });
    dryRun = flag({ help: "Write nothing" });
    width = option({ type: integer(), help: "In pixels" });
    height = option({ type: integer(), help: "In pixels" });
    output = option({ short: "o", help: "Where to write" });
    format = option({ type: choice("png", "jpeg"), default: "png", help: "Of the output" });
    config = option({ short: "c", help: "A file of settings" });
    tag = list({ help: "Add a tag" });
    files = rest();
  }
  if (exits) return (argv) => parseOrExit(Resize, argv);
  return (argv) => {
    const { verbose, dryRun, width, height, output, format, tag, files } = parse(Resize, argv).options;
    return [verbose, dryRun, width, height, output, format, tag, files];
  };
}
