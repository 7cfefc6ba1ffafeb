import type { Piece, Split } from "./text.js";

/** Reads quotes and backslashes as `sh` does. It expands nothing, and knows no operators. */
export function splitPosix(line: string): Split {
  const pieces: Piece[] = [];
  let piece: Piece | undefined;
  let opened = -1;
  for (let at = 0; at < line.length; at++) {
    const character = line[at]!;
    const quote = line[opened];
    const next = line[at + 1];
    if (character === "\\" && quote !== "'" && next === "\n") at++;
    else if (!quote && " \t\n".includes(character)) piece = undefined;
    else {
      if (!piece) pieces.push((piece = { text: "", start: at, end: at }));
      if (quote ? character === quote : character === "'" || character === '"') opened = quote ? -1 : at;
      else if (character === "\\" && next && (!quote || (quote === '"' && '$`"\\'.includes(next))))
        piece.text += line[++at];
      else piece.text += character;
      piece.end = at + 1;
    }
  }
  return opened < 0 ? { pieces } : { pieces, unclosed: opened };
}

/** A leading `=` is quoted for zsh, which would take it for a command's path. */
export function quotePosix(word: string): string {
  return /^(?!=)[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
