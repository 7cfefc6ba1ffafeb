import { watchHeap } from "../process/heap.js";

/** A word of a line, with where it starts and ends. */
export interface Piece {
  text: string;
  start: number;
  end: number;
}

/** The words of a line. Past a quote that is never closed, there are none. */
export interface Split {
  pieces: Piece[];
  unclosed?: number;
}

/** The grammar of chat commands and response files. With `comments`, a line that starts with `#` is skipped. */
export function splitText(line: string, comments?: boolean): Split {
  const pieces: Piece[] = [];
  const plain = /[^\s"]*/y;
  let atLineStart = true;
  for (let at = 0; at < line.length;) {
    if (/\s/.test(line[at]!)) {
      atLineStart ||= line[at] === "\n";
      at++;
    } else if (comments && atLineStart && line[at] === "#") {
      at = line.indexOf("\n", at) + 1 || line.length;
    } else {
      const start = at;
      let text = "";
      for (let last = -1; last < at;) {
        const quote = line[(last = at)];
        if (quote === '"' || (quote === "'" && at === start)) {
          const close = line.indexOf(quote, at + 1);
          if (close < 0) return { pieces, unclosed: at };
          // A doubled quote closes one group and opens the next.
          text += line.slice(at + 1, close + Number(quote === '"' && line[close + 1] === '"'));
          at = close + 1;
        } else {
          plain.lastIndex = at;
          text += plain.exec(line)![0];
          at = plain.lastIndex;
        }
      }
      watchHeap(pieces.push({ text, start, end: at }));
      atLineStart = false;
    }
  }
  return { pieces };
}

export function quoteText(word: string): string {
  return /^[^\s"'#][^\s"]*$/.test(word) ? word : `"${word.replaceAll('"', '""')}"`;
}
