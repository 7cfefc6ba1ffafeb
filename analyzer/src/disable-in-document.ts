import type { Finding, Fix } from "./api.js";
import { analyzeDocument } from "./check-invocations.js";
import { applyEdits } from "./edits/apply-edits.js";
import { documentKindOf } from "./usage/invocations/document-kinds.js";
import { invocationsInDocument, type TextFile } from "./usage/invocations/invocations.js";
import type { ProgramIndex } from "./usage/invocations/program-index.js";

const FENCE = /^[ \t>]*(?:```|~~~)/gm;

/**
 * Silences a finding in Markdown, a workflow or a shell script. Each place for a comment is tried, since in some it
 * would become a part of the command. Undefined where no comment can stand, as in a package.json.
 */
export function disableInDocument(file: TextFile, finding: Finding, index: ProgramIndex): Fix | undefined {
  const linesOf = (each: TextFile): string =>
    JSON.stringify(invocationsInDocument(each, index).invocations.map(({ args }) => args.map(({ text }) => text)));
  const lines = linesOf(file);
  for (const [at, text] of commentsFor(file, finding)) {
    const edits = [{ path: file.path, start: at, end: at, text }];
    const edited = { path: file.path, text: applyEdits(file.text, edits) };
    const start = finding.start + (at <= finding.start ? text.length : 0);
    const isSilenced = !analyzeDocument(edited, index).findings.some((each) => each.start === start);
    if (isSilenced && linesOf(edited) === lines) {
      return { title: `Disable argwise/${finding.rule} for this line`, edits, automatic: false };
    }
  }
  return undefined;
}

function commentsFor({ path, text }: TextFile, { rule, start }: Finding): [offset: number, text: string][] {
  const kind = documentKindOf(path);
  const newline = /\r\n|\n/.exec(text)?.[0] ?? "\n";
  const above = (offset: number, comment: string): [number, string] => [
    offset,
    /^[ \t>]*/.exec(text.slice(offset))![0] + comment + newline,
  ];
  const lineStart = (offset: number): number => text.lastIndexOf("\n", offset - 1) + 1;
  let first = lineStart(start);
  while (/\\\r?\n$/.test(text.slice(Math.max(0, first - 3), first))) first = lineStart(first - 1);
  const inShell = above(first, `# argwise-disable-next-line ${rule}`);
  if (kind === "shell" || kind === "workflow") return [inShell];
  if (kind === "manifest") return [];

  // Readers of the page do not see these.
  const hidden = (form: string): string =>
    kind === "mdx" ? `{/* argwise-${form} ${rule} */}` : `<!-- argwise-${form} ${rule} -->`;
  const fences = [...text.slice(0, start).matchAll(FENCE)];
  if (fences.length % 2 === 1) return [above(fences.at(-1)!.index, hidden("disable-next-line")), inShell];
  const lineEnd = start + /.*/.exec(text.slice(start))![0].length;
  return [[lineEnd, ` ${hidden("disable-line")}`], inShell];
}
