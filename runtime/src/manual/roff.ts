import { blocksOf, linesOf } from "./chapters.js";

/** A formatter reads these as markup, or sets them as typographic look-alikes that a shell would not take. */
const GLYPHS: Record<string, string> = {
  "\\": "\\e",
  "-": "\\-",
  '"': "\\(dq",
  "'": "\\(aq",
  "`": "\\(ga",
  "^": "\\(ha",
  "~": "\\(ti",
};

const SOURCE_WIDTH = 78;

/** Gives ASCII, which needs no guess at an encoding. */
export function escapeRoff(text: string): string {
  return text.replace(/[\\\-"'`^~]|[^ -~]/gu, (character) => {
    const code = character.codePointAt(0)!;
    const isHalfOfPair = code >= 0xd800 && code <= 0xdfff;
    return GLYPHS[character] ?? `\\[u${(isHalfOfPair ? 0xfffd : code).toString(16).toUpperCase().padStart(4, "0")}]`;
  });
}

export function macro(name: string, ...args: string[]): string {
  return [`.${name}`, ...args.filter(Boolean).map(quoted)].join(" ");
}

/** One argument of a macro. */
export function quoted(text: string): string {
  return `"${escapeRoff(linesOf(text).join(" "))}"`;
}

/** Text to be filled, in source lines as short as mandoc asks for. */
export function filled(escaped: string): string[] {
  const lines: string[] = [];
  for (const word of escaped.split(" ").filter(Boolean)) {
    const line = lines.at(-1);
    if (line && line.length + word.length < SOURCE_WIDTH) lines[lines.length - 1] += ` ${word}`;
    else lines.push(textLine(word));
  }
  return lines;
}

export function verbatim(lines: string[]): string[] {
  return [".nf", ...lines.map((line) => textLine(escapeRoff(line)) || "\\&"), ".fi"];
}

/** Each paragraph of an author's texts, with its line ends. */
export function paragraphs(...texts: (string | undefined)[]): string[][] {
  return blocksOf(...texts).map((block) =>
    block.verbatim
      ? verbatim(block.lines)
      : joinWith(
          ".br",
          block.lines.map((line) => filled(escapeRoff(line))),
        ),
  );
}

export function joinWith(request: string, parts: string[][]): string[] {
  return parts.flatMap((part, at) => (at ? [request, ...part] : part));
}

/** A dot at the start of a line would make it a request. */
function textLine(escaped: string): string {
  return escaped.replace(/^\./, "\\&.");
}
