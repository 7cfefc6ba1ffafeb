export const library = "node:util";

export function declare({ parseArgs }) {
  const options = {
    verbose: { type: "boolean", short: "v" },
    quiet: { type: "boolean", short: "q" },
    force: { type: "boolean", short: "f" },
    "dry-run": { type: "boolean" },
    width: { type: "string" },
    height: { type: "string" },
    output: { type: "string", short: "o" },
    format: { type: "string", default: "png" },
    config: { type: "string", short: "c" },
    tag: { type: "string", multiple: true },
  };
  return (args) => {
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
    const { verbose, width, height, output, format, tag } = values;
    return [verbose, values["dry-run"], Number(width), Number(height), output, format, tag, positionals];
  };
}
