export const library = "mri";

export function declare({ default: mri }) {
  return (argv) => {
    // mri adds to the lists that it is given, so each parse needs new ones.
    const parsed = mri(argv, {
      boolean: ["verbose", "quiet", "force", "dry-run"],
      string: ["output", "format", "config", "tag"],
      alias: { v: "verbose", q: "quiet", f: "force", o: "output", c: "config" },
      default: { format: "png" },
    });
    const { verbose, width, height, output, format, tag, _ } = parsed;
    return [verbose, parsed["dry-run"], width, height, output, format, tag, _];
  };
}
