import type { Piece, Split } from "./text.js";

// PowerShell takes typographic quotes for plain ones.
const SINGLE = "'\u2018\u2019\u201a\u201b";
const DOUBLE = '"\u201c\u201d\u201e';
const ESCAPES: Record<string, string> = {
  0: "\0",
  a: "\x07",
  b: "\b",
  e: "\x1b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};

/** PowerShell stops quoting for a program after the word `--%`, even a quoted one, unless that is in an array. */
const STOP_WORD = "--%";
const STOP_WORD_AS_TEXT = `@('${STOP_WORD}')`;

/** Reads quotes and backticks as PowerShell does. It expands nothing, and knows no operators. */
export function splitPowerShell(line: string): Split {
  const pieces: Piece[] = [];
  let piece: Piece | undefined;
  let quotes: string | undefined;
  let opened = 0;
  for (let at = 0; at < line.length; at++) {
    const character = line[at]!;
    const next = line[at + 1];
    if (!quotes && (/\s/.test(character) || (character === "`" && (next === "\n" || next === "\r")))) {
      piece = undefined;
      continue;
    }
    if (!piece) pieces.push((piece = { text: "", start: at, end: at }));
    if (at === piece.start && line.startsWith(STOP_WORD_AS_TEXT, at)) {
      piece.text = STOP_WORD;
      at += STOP_WORD_AS_TEXT.length - 1;
    } else if (character === "`" && next && quotes !== SINGLE) piece.text += ESCAPES[line[++at]!] ?? next;
    else if (quotes?.includes(character)) {
      if (next && quotes.includes(next)) piece.text += line[++at];
      else quotes = undefined;
    } else if (!quotes && (quotes = [SINGLE, DOUBLE].find((kind) => kind.includes(character)))) opened = at;
    else piece.text += character;
    piece.end = at + 1;
  }
  return quotes ? { pieces, unclosed: opened } : { pieces };
}

/** PowerShell cuts a bare `-a.b` or `-a:b` in two, and may drop a bare `--`, so few words go without quotes. */
export function quotePowerShell(word: string): string {
  if (word === STOP_WORD) return STOP_WORD_AS_TEXT;
  if (/^(--?[a-z][\w-]*|\w[\w./\\-]*)$/i.test(word)) return word;
  return `'${word.replace(/['\u2018-\u201b]/g, "$&$&")}'`;
}
