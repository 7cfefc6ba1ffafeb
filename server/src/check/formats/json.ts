import type { Format } from "../result.js";

/** An array of findings, one on each line. It comes at the end, since the progress line would erase half a line. */
export function json(): Format {
  const lines: string[] = [];
  return {
    report({ file, findings }) {
      for (const { finding, severity } of findings) {
        const { rule, message } = finding;
        lines.push(`  ${JSON.stringify({ file: file.name, ...file.regionOf(finding), rule, severity, message })}`);
      }
      return [];
    },
    end: () => (lines.length === 0 ? "[]\n" : `[\n${lines.join(",\n")}\n]\n`),
  };
}
