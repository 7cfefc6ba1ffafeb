import { escapeControls } from "../messages/translate.js";
import { watchHeap } from "../process/heap.js";
import { builtin } from "../process/host.js";
import { lineAt, MAX_BYTES, readTextFile, type FileFault } from "../process/text-file.js";
import { splitText } from "../shells/text.js";
import { reportFile } from "./report.js";
import type { Run, Word } from "./state.js";

/** How deep response files may nest. */
export const MAX_DEPTH = 32;

/** The most response files that one parse reads. */
export const MAX_FILES = 10_000;

/** The next word, at a place where an option could stand, and so where `@file` gives way to that file's words. */
export function peekWord(run: Run): Word | undefined {
  return run.level.scope.syntax.responseFiles && !run.ended ? expandNext(run) : run.words.at(-1);
}

function expandNext(run: Run): Word | undefined {
  for (;;) {
    const word = run.words.at(-1);
    if (!word || word.escaped || !/^@./s.test(word.text)) return word;
    word.text = word.text.slice(1);
    if ((word.escaped = word.text[0] === "@")) return word;
    run.words.pop();
    // Once a limit is passed, every further file would pass it too.
    if (run.dry || run.files > MAX_FILES) run.incomplete = true;
    else expand(run, word);
  }
}

function expand(run: Run, word: Word): void {
  const { index, chain = [] } = word;
  const paths = word.file && builtin("path");
  const file = paths && !paths.isAbsolute(word.text) ? paths.join(paths.dirname(word.file!), word.text) : word.text;
  const fail = (fault: FileFault, culprit = file): void => {
    if (fault.details?.limit) run.files = Infinity;
    reportFile(run, "responseFile", culprit, fault, word);
  };
  const real = realPathOf(file);
  if (chain.includes(real))
    return fail({ reason: "includeCycle", details: { path: file }, line: word.line }, word.file);
  if (chain.length >= MAX_DEPTH) return fail({ reason: "tooDeep", details: { limit: MAX_DEPTH } });
  if (++run.files > MAX_FILES) return fail({ reason: "tooManyFiles", details: { limit: MAX_FILES } });
  const content = readTextFile(file, MAX_BYTES - run.bytes);
  if ("reason" in content) {
    const count = run.errors.length;
    fail(content);
    // A file that cannot be read has no line of its own, and the user may never have heard of it.
    const error = word.file && !content.line && run.errors[count];
    if (error) error.message = `${escapeControls(word.file!)}:${word.line}: ${error.message}`;
    return;
  }
  run.bytes += content.size;
  run.file = file;

  const { text } = content;
  const { pieces, unclosed } = splitText(text, true);
  if (unclosed !== undefined) return fail({ reason: "unclosedQuote", line: lineAt(text, unclosed) });
  const longer = [...chain, real];
  let line = lineAt(text, text.length);
  let at = text.length;
  for (let piece; (piece = pieces.pop());) {
    while (at > piece.start) if (text[--at] === "\n") line--;
    watchHeap(run.words.push({ text: piece.text, index, file, line, chain: longer }));
  }
}

function realPathOf(file: string): string {
  try {
    return builtin("fs").realpathSync(file);
  } catch {
    // A pipe has none, and reading says what is wrong with any other file.
    return file;
  }
}
