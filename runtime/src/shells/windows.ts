import type { Piece, Split } from "./text.js";

/** The rules of `CommandLineToArgvW` for the words after the program's name. The end of the line closes a quote. */
export function splitWindows(line: string): Split {
  const pieces: Piece[] = [];
  let piece: Piece | undefined;
  let isQuoted = false;
  for (let at = 0; at < line.length; at++) {
    if (!isQuoted && " \t".includes(line[at]!)) {
      piece = undefined;
      continue;
    }
    if (!piece) pieces.push((piece = { text: "", start: at, end: at }));
    let slashes = 0;
    while (line[at + slashes] === "\\") slashes++;
    if (line[at + slashes] !== '"') {
      piece.text += line.slice(at, at + (slashes || 1));
      at += (slashes || 1) - 1;
    } else {
      at += slashes;
      piece.text += "\\".repeat(slashes >> 1);
      if (slashes % 2) piece.text += '"';
      else {
        // A doubled quote inside quotes gives one, and also closes them.
        if (isQuoted && line[at + 1] === '"') piece.text += line[++at];
        isQuoted = !isQuoted;
      }
    }
    piece.end = at + 1;
  }
  return { pieces };
}

export function quoteWindows(word: string): string {
  if (/^[^\s"&|<>^()]+$/.test(word)) return word;
  // Backslashes are special only before a quote, the closing one too.
  const escaped = word.replace(/\\+"?|"/g, (run, at: number) =>
    run.endsWith('"') ? `${run.slice(0, -1).repeat(2)}\\"` : at + run.length === word.length ? run + run : run,
  );
  return `"${escaped}"`;
}
