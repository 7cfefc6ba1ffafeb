import type { Finding, Fix, Span } from "@argwise/analyzer";
import { escapeControls } from "@argwise/model";
import { styleText } from "node:util";
import type { Format, Note, FileResult, Severity } from "../result.js";
import type { ShownFile } from "../shown-file.js";
import { changes, underline, type Row } from "./code-frame.js";

type Style = Parameters<typeof styleText>[0];

const COLORS = { error: "red", warning: "yellow", "-": "red", "+": "green" } as const;
const MARGIN = 6;

/** Each finding in a code frame, with the fixes on offer. */
export function pretty(): Format {
  return {
    *report(result) {
      for (const { finding, severity } of result.findings) yield describe(result, finding, severity);
    },
  };
}

/** A note's line on stderr. */
export function prettyNote({ file, at, message }: Note): string {
  const place = at ? `${file}:${at.line}:${at.column}` : file;
  const kind = paint("cyan", "note", process.stderr);
  return `${paint("bold", place, process.stderr)} ${kind} ${escapeControls(message)}\n`;
}

function describe(result: FileResult, finding: Finding, severity: Severity): string {
  const color = COLORS[severity];
  const lines = [
    `${paint("bold", placeOf(result.file, finding))} ${paint(color, severity)} ${finding.rule}`,
    `  ${escapeControls(finding.message)}`,
    ...frame(underline(result.file, finding, "^"), color),
    ...finding.related.flatMap((place) => {
      const file = result.fileAt(place.path);
      return [
        `  ${paint("cyan", placeOf(file, place))} ${escapeControls(place.message)}`,
        ...frame(underline(file, place, "-"), "cyan"),
      ];
    }),
    ...result.fixesOf(finding).flatMap((fix, index) => offer(result, fix, index === 0)),
    `  ${paint("dim", `More: argwise-check --explain ${finding.rule}`)}`,
  ];
  return `${lines.join("\n")}\n\n`;
}

function offer(result: FileResult, { title, edits, automatic }: Fix, preferred: boolean): string[] {
  const files = [...new Set(edits.map(({ path }) => result.fileAt(path)))];
  const others = files.filter((file) => file !== result.file).map(({ name }) => name);
  const remarks = [
    ...(automatic ? ["--fix applies it"] : []),
    ...(others.length > 0 ? [`edits ${others.join(", ")}`] : []),
  ];
  const heading = `  ${paint("green", "fix:")} ${escapeControls(title + remarks.map((remark) => ` (${remark})`).join(""))}`;
  const rows = preferred && files.length === 1 ? changes(files[0]!, edits) : [];
  return [
    heading,
    ...rows.map(({ margin, code }) => paint(COLORS[margin as "-" | "+"], `${margin.padStart(MARGIN + 2)} ${code}`)),
  ];
}

function frame(rows: Row[], color: Style): string[] {
  const width = Math.max(MARGIN, ...rows.map(({ margin }) => margin.length));
  return rows.map(
    ({ margin, code, marks }) =>
      `${paint("dim", `${margin.padStart(width)} |`)} ${code}${marks ? paint(color, marks) : ""}`,
  );
}

function placeOf(file: ShownFile, span: Span): string {
  const { line, column } = file.regionOf(span);
  return `${file.name}:${line}:${column}`;
}

/** Colours only on a terminal, as `NO_COLOR` and `FORCE_COLOR` allow. */
function paint(style: Style, text: string, stream: NodeJS.WriteStream = process.stdout): string {
  return styleText(style, escapeControls(text), { stream });
}
