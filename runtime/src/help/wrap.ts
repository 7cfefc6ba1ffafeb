import { unicode } from "../messages/unicode.js";

// eslint-disable-next-line no-control-regex
const ESCAPES = /\x1b\[[\d;]*m|\x1b\]8;[^\x07\x1b]*(?:\x07|\x1b\\)/g;

/** Emoji, and the blocks of Chinese, Japanese and Korean. */
const WIDE =
  "\\p{EPres}|\ufe0f|[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}]";

let segmenter: Intl.Segmenter | undefined;

/** The columns that a terminal gives to text. Colours and links take none, and CJK and emoji take two. */
export function displayWidth(text: string): number {
  const plain = text.replace(ESCAPES, "");
  if (/^[ -~]*$/.test(plain)) return plain.length;
  const [wide, weightless] = [unicode(WIDE), unicode("^[\\p{M}\\p{Cf}]+$")];
  let width = 0;
  // Segmenting takes quadratic time, and an error may echo a word of any length.
  for (const piece of plain.match(/[^]{1,500}/gu)!) {
    for (const { segment } of (segmenter ??= new Intl.Segmenter()).segment(piece))
      width += wide.test(segment) ? 2 : weightless.test(segment) ? 0 : 1;
  }
  return width;
}

/**
 * Breaks text at spaces, and between Chinese or Japanese characters. It keeps line ends and indentation, and never
 * cuts a word, which may be a URL.
 */
export function wrap(text: string, width: number): string[] {
  return text.split(/\r\n?|\n/).flatMap((paragraph) => {
    const indent = /^ */.exec(paragraph)![0];
    const lines = [indent];
    let used = indent.length;
    for (const word of paragraph.slice(used).split(/(?<= )(?! )|(?<![（「 ])(?=[\u3041-\u30fb\u3400-\u9fff])/)) {
      if (used > indent.length && used + displayWidth(word.trimEnd()) > width) {
        lines.push(indent);
        used = indent.length;
      }
      lines[lines.length - 1] += word;
      used += displayWidth(word);
    }
    return lines.map((line) => line.trimEnd());
  });
}
