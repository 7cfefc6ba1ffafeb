import { grammarOf } from "@argwise/model";
import { caretAt, escaped, mayComplete, type Caret } from "../edits/caret.js";
import { libraries } from "../libraries/registry.js";
import type { CommandPath } from "../model/command-path.js";
import type { Completion, Project, TextFile } from "./api.js";
import { offersAfter } from "./complete-line.js";
import { examplesIn, linesIn, type WrittenLine } from "./lines.js";
import { touches } from "./places.js";
import { Surroundings, usersOf, withFiles } from "./surroundings.js";

/** A text as it is typed, which need not parse. */
export interface CompletionRequest extends TextFile {
  offset: number;
  /** Gives what the last version that parsed declares. */
  lastParsed(): Surroundings | undefined;
}

/** What could be written at an offset, the best first. */
export function completionsAt(request: CompletionRequest, project: Project): Completion[] {
  const { path, text, offset } = request;
  const caret = mayComplete(text, offset) && isOurs(request, project) ? caretAt(request, offset) : undefined;
  if (!caret) return [];
  // The package's programs were read from another version of the file.
  const around = new Surroundings(caret.file, withFiles(project, [caret.file]));
  const commands = around.commandsIn();
  const inSettings = libraries.flatMap(({ assists: { completion } = {} }) => {
    if (!completion) return [];
    const importers = (): CommandPath[] =>
      usersOf(project, path, completion.importsSettings).flatMap((user) => around.commandsIn(user));
    return completion.at(caret, { top: around.readingAt(path)!.top, commands, importers });
  });
  return inSettings.length > 0 || !caret.quote ? inSettings : inExample(caret, around);
}

/** Finishing half-typed code takes several parses, which other files are spared. */
function isOurs(request: CompletionRequest, project: Project): boolean {
  const { path, text } = request;
  const having = libraries.filter(({ assists }) => assists?.completion);
  return (
    having.some(
      ({ prefilter, assists }) =>
        prefilter.test(text) || usersOf(project, path, assists!.completion!.importsSettings).length > 0,
    ) ||
    !!request
      .lastParsed()
      ?.readingAt(path)
      ?.commands.some(({ library }) => having.some(({ name }) => name === library.name))
  );
}

function inExample(caret: Caret, around: Surroundings): Completion[] {
  const { file, offset, start, end, text, token } = caret;
  const owner = around.commandsIn().find((path) => examplesIn(file.path, path).some(({ node }) => node === token));
  if (!owner) return [];
  if (/^\S*$/.test(text.slice(start, offset))) {
    const { program, root } = owner;
    const span = { start, end: start + /^\S*/.exec(text.slice(start, end))![0].length };
    return program === undefined
      ? []
      : [{ ...span, kind: "command", label: program, text: escaped(caret, program), detail: root.help }];
  }
  const line = linesIn(around, file.path, [owner]).find((each) => touches(each, offset));
  return (line ? inLine(line, text, offset) : []).map((each) => ({ ...each, text: escaped(caret, each.text) }));
}

/** The commands, options and values that may stand at an offset of a written line. */
function inLine({ owner, words }: WrittenLine, text: string, offset: number): Completion[] {
  const spans = words.map((word) => word.spanOf());
  const next = spans.findIndex((span) => span && span.end >= offset);
  const index = next < 0 ? words.length : next;
  const current = spans[index] && spans[index].start <= offset ? spans[index] : { start: offset, end: offset };
  const gap = text.slice(spans[index - 1]?.end ?? current.start, current.start);
  const typed = text.slice(current.start, current.end);
  // After a pipe, the words are another program's. Inside quotes, they are a value's.
  if (/[|;&<>#]/.test(gap) || /["']/.test(text.slice(current.start, offset))) return [];
  const offers = offersAfter(
    owner.root,
    words.slice(0, index).map((word) => word.text),
    typed,
  );
  const span = { start: current.start + offers.kept, end: current.end };
  if (span.start > offset) return [];
  return offers.words.map((word) => ({
    ...word,
    ...span,
    text: word.kind === "value" ? grammarOf().quote(word.label) : word.label,
  }));
}
