import { withSlashes } from "@argwise/disk";
import { relative } from "node:path";
import type { Format } from "../result.js";

/** Workflow commands, which GitHub Actions shows as annotations. */
export function github(): Format {
  return {
    report: ({ file, findings }) =>
      findings.map(({ finding, severity }) => {
        const { line, column, endLine, endColumn } = file.regionOf(finding);
        const columns = line === endLine && { col: column, endColumn };
        const title = `argwise/${finding.rule}`;
        return annotation(severity, file.name, { line, endLine, ...columns, title }, finding.message);
      }),
    note: ({ file, at, message }) =>
      annotation("notice", file, { ...(at && { line: at.line, col: at.column }), title: "argwise" }, message),
  };
}

function annotation(kind: string, file: string, more: Record<string, string | number>, message: string): string {
  // GitHub looks for a file from the top of the repository, whichever folder the step runs in.
  const fromTop = withSlashes(relative(process.env.GITHUB_WORKSPACE || ".", file));
  const properties = Object.entries({ file: fromTop, ...more }).map(
    ([key, value]) => `${key}=${value.toString().replace(/[%\p{Cc}:,]/gu, encodeURIComponent)}`,
  );
  return `::${kind} ${properties.join(",")}::${message.replace(/[%\p{Cc}]/gu, encodeURIComponent)}\n`;
}
