import type { Format } from "../report.js";

/** An array of findings, one on each line. */
export function json(): Format {
  let count = 0;
  return {
    report: ({ file, findings }) =>
      findings
        .map(({ finding, severity }) => {
          const { rule, message } = finding;
          const entry = { file: file.name, ...file.regionOf(finding), rule, severity, message };
          return `${count++ === 0 ? "[" : ","}\n  ${JSON.stringify(entry)}`;
        })
        .join(""),
    end: () => (count === 0 ? "[]\n" : "\n]\n"),
  };
}
