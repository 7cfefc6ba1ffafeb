import { inserted, joinExcerpts, linesOf, mask, replaceIn, sliceExcerpt, type Excerpt } from "./excerpt.js";
import type { Snippet } from "./snippet.js";

const WINDOWS_PROMPT = /^ *(?:PS(?: [^>\n]*)?|[A-Z]:\\[^>\n]*)> */m;
/** `$`, `%` or an arrow, perhaps after a user, a host or a folder. */
const POSIX_PROMPT = /^[ \t]*(?:\([\w.-]+\) )?(?:[\w.-]+@[\w.-]+[^\s$]* ?|\[[^\]\n]*\] ?|~\S* ?)?[$%❯➜λ] +/m;
const ANGLE_PROMPT = /^[ \t]*> +/;
/** A description in a second column, as a help screen has it. */
const SECOND_COLUMN = /(?<=[^\s\\]) (?:[ \t]+(?=[^\s\\|&>-])|[ \t]*(?:[-–—→]|-+>|=>|\/\/) (?=\p{L})|[ \t]*\/\/).*/gu;
/** Nobody types more than this. Such a block holds data or an open quote, and reading it would take quadratic time. */
const LONGEST_COMMAND = 10_000;

/** How a block says that its lines are to be read. */
export interface BlockStyle {
  /** Without a prompt, a line is output. */
  needsPrompt: boolean;
  isWindows: boolean;
  /** It says that it holds commands, so one without its required arguments is a mistake. */
  isWhole: boolean;
}

/** The commands of a block of text, without prompts, output and descriptions. */
export function snippetOfBlock(block: Excerpt, { needsPrompt, isWindows, isWhole }: BlockStyle): Snippet {
  const hasWindowsPrompt = WINDOWS_PROMPT.test(block.text);
  const lines = linesOf(isWindows || hasWindowsPrompt ? asPosix(block) : block);
  const first = lines.find(({ text }) => /^\s*[^\s#]/.test(text));
  const usesAngle = ANGLE_PROMPT.test(first?.text ?? "");
  const prompts = [POSIX_PROMPT, /^ *(?:PS(?: [^>\n]*)?|[A-Z]:\/[^>\n]*)> */, ...(usesAngle ? [ANGLE_PROMPT] : [])];
  const hasPrompts = usesAngle || hasWindowsPrompt || POSIX_PROMPT.test(block.text);

  const kept: Excerpt[] = [];
  const outputs = new Map<number, string>();
  let [length, commandStart] = [0, 0];
  let command = "";
  for (const line of lines) {
    const goesOn = isUnfinished(command);
    const prompt = (goesOn ? (hasPrompts ? [/^>>? /] : []) : prompts).map((each) => each.exec(line.text)).find(Boolean);
    if (!goesOn && !prompt && (hasPrompts || needsPrompt) && !/^\s*#/.test(line.text)) {
      outputs.set(commandStart, (outputs.get(commandStart) ?? "") + line.text);
      continue;
    }
    const rest = withoutDescription(sliceExcerpt(line, prompt?.[0].length ?? 0));
    if (!goesOn) [commandStart, command] = [length, ""];
    if (command.length + rest.text.length > LONGEST_COMMAND)
      return { excerpt: inserted(""), isForReaders: true, isWhole };
    kept.push(rest);
    command += rest.text;
    length += rest.text.length;
  }
  return { excerpt: joinExcerpts(kept), isForReaders: true, isWhole, outputs };
}

/** Whether a command goes on in the next line: after a backslash or an operator, in quotes, or in a here-document. */
function isUnfinished(command: string): boolean {
  const marker = /<<-? *["']?(\w+)/.exec(command)?.[1];
  if (marker) return !new RegExp(`\\n\\s*${marker}\\s*$`).test(command);
  const bare = command.replace(/\\.|'[^']*'|"(?:[^"\\]|\\[^])*"|(?<=^|\s)#.*/g, "");
  return /["']|(?:\\|\||&&)\n$/.test(bare);
}

function withoutDescription(line: Excerpt): Excerpt {
  const start = mask(line, /'[^']*'|"[^"]*"/g, "_").text.search(SECOND_COLUMN);
  const isComment = /^\s*#/.test(line.text.slice(start));
  // What follows becomes a comment, so that it still says what the line is there for.
  return start < 0 || isComment
    ? line
    : joinExcerpts([sliceExcerpt(line, 0, start + 1), { text: "#", offsets: [-1] }, sliceExcerpt(line, start + 1)]);
}

/** PowerShell and cmd continue a line with another character, and a backslash is a part of a path there. */
export function asPosix(block: Excerpt): Excerpt {
  return replaceIn(mask(block, /\\(?!\n)/g, "/"), /(?<= )[`^](?=\n)/g, () => "\\", true);
}
