import { grammarOf } from "@argwise/model";
import { caretAt, escaped, mayComplete, type Caret } from "../edits/caret.js";
import { libraries } from "../libraries/registry.js";
import type { CommandPath } from "../model/command-path.js";
import { recoverSyntax } from "../syntax/recover.js";
import { documentKindOf } from "../usage/invocations/document-kinds.js";
import type { Completion, Project, TextFile } from "./api.js";
import { offersAfter } from "./complete-line.js";
import { examplesIn, linesIn, type WrittenLine } from "./lines.js";
import { lineAt } from "./mentions.js";
import { touches } from "./places.js";
import { indexOf, Surroundings, usersOf, withFiles } from "./surroundings.js";

/** What the examples of some libraries write for the name of the program. */
const EXAMPLE_MARK = /\$0 |%> /;

/** A text as it is typed, which need not parse. */
export interface CompletionRequest extends TextFile {
  offset: number;
  /** Gives what the last version that parsed declares. */
  lastParsed(): Surroundings | undefined;
}

/** What could be written at an offset, the best first. */
export function completionsAt(request: CompletionRequest, project: Project): Completion[] {
  const { path } = request;
  if (documentKindOf(path)) return inWrittenLine(request, new Surroundings(withProbe(request), project));
  const own = inDeclaration(request, project);
  return own.length > 0 ? own : inQuotedLine(request, project);
}

function inDeclaration(request: CompletionRequest, project: Project): Completion[] {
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

/** A letter at the cursor makes a word there, so that `tool ` is found as a line with an argument. */
function withProbe({ path, text, offset }: CompletionRequest): TextFile {
  return { path, text: `${text.slice(0, offset)}x${text.slice(offset)}` };
}

/** In an example of any library, or a message that quotes a command. */
function inQuotedLine(request: CompletionRequest, project: Project): Completion[] {
  const { path, text, offset } = request;
  const index = indexOf(project);
  const before = text.slice(text.lastIndexOf("\n", offset - 1) + 1, offset);
  if (!EXAMPLE_MARK.test(before) && !index.reachOf(path)?.quotation.test(`${before}x`)) return [];
  const file = recoverSyntax(path, withProbe(request).text, offset + 1);
  return file ? inWrittenLine(request, new Surroundings(file, withFiles(project, [file]), index)) : [];
}

/** `around` is of the text with the probe. */
function inWrittenLine({ offset }: CompletionRequest, around: Surroundings): Completion[] {
  const line = lineAt(around, offset);
  const isArgument = line?.words.flatMap((word) => word.spanOf() ?? []).some((span) => touches(span, offset));
  const completions = line && isArgument ? inLine(line, around.file.text, offset) : [];
  return completions.map((each) => ({ ...each, end: each.end - 1 }));
}

/** The commands, options and values that may stand at an offset of a written line. */
function inLine({ owner, words }: WrittenLine, text: string, offset: number): Completion[] {
  const spans = words.map((word) => word.spanOf());
  const next = spans.findIndex((span) => span && span.end >= offset);
  const index = next < 0 ? words.length : next;
  const current = spans[index] && spans[index].start <= offset ? spans[index] : { start: offset, end: offset };
  const gap = text.slice(spans[index - 1]?.end ?? current.start, current.start);
  const typed = text.slice(current.start, offset);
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
