export const library = "arg";

export function declare({ default: arg }) {
  const spec = {
    "--verbose": Boolean,
    "--quiet": Boolean,
    "--force": Boolean,
    "--dry-run": Boolean,
    "--width": Number,
    "--height": Number,
    "--output": String,
    "--format": String,
    "--config": String,
    "--tag": [String],
    "-v": "--verbose",
    "-q": "--quiet",
    "-f": "--force",
    "-o": "--output",
    "-c": "--config",
  };
  return (argv) => {
    const o = arg(spec, { argv });
    return [o["--verbose"], o["--dry-run"], o["--width"], o["--height"], o["--output"], o["--format"], o["--tag"], o._];
  };
}
