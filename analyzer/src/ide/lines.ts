import { argumentsFor, splitExample } from "@argwise/model";
import type { Span } from "../api.js";
import { placeInString } from "../edits/strings.js";
import type { SourceText } from "../flow/source-value.js";
import { libraryOf } from "../libraries/registry.js";
import { childPath, rootPath, wordsOf, type CommandPath } from "../model/command-path.js";
import type { Command, Program } from "../model/command.js";
import type { LinePart } from "../model/parsed-line.js";
import { stringIn, unwrap } from "../syntax/nodes.js";
import { documentKindOf } from "../usage/invocations/document-kinds.js";
import { examplesIn as snippetsOfExamples } from "../usage/invocations/examples.js";
import {
  invocationsInDocument,
  invocationsInSource,
  mayInvoke,
  type Invocation,
} from "../usage/invocations/invocations.js";
import { spanInWord } from "../usage/invocations/shell.js";
import { touches, uniqueBy } from "./places.js";
import type { Surroundings } from "./surroundings.js";

const WITH_SYNOPSES = { synopses: true };

/** A command line in an example, a document or a script. As a span, it is the whole line. */
export interface WrittenLine extends Span {
  /** The root of its program. */
  owner: CommandPath;
  /** Where the program is named, outside its own examples. */
  head?: Span | undefined;
  /** The arguments after the program's name. */
  words: WrittenWord[];
  /** The environment variables that it sets. */
  variables: string[];
  /** It has no placeholders, and is more than a mention of a command. */
  isRunnable: boolean;
}

export interface WrittenWord {
  /** Without quotes. */
  text: string;
  /** Where a stretch of the text stands in the file. Undefined for a word that is not written there. */
  spanOf(start?: number, end?: number): Span | undefined;
}

/** The command lines that are written in a file. `paths` are the commands whose examples count. */
export function linesIn(
  around: Surroundings,
  path = around.file.path,
  paths = around.pathsAround(path),
): WrittenLine[] {
  const examples = paths.flatMap((each) =>
    examplesIn(path, each).flatMap((example) => lineOfExample(example, each) ?? []),
  );
  const others = invocationsAt(around, path, paths)
    .flatMap((invocation) => lineOfInvocation(invocation) ?? [])
    .filter(({ start }) => !examples.some((example) => touches(example, start)));
  return uniqueBy([...examples, ...others], ({ start }) => start);
}

function invocationsAt(around: Surroundings, path: string, paths: readonly CommandPath[]): Invocation[] {
  const { index } = around;
  const file = around.textAt(path);
  if (!file) return [];
  if (documentKindOf(path)) return invocationsInDocument(file, index, WITH_SYNOPSES).invocations;
  const programs = uniqueBy(paths, ({ root }) => root).map(programOf);
  const hasExamples = programs.some((program) => snippetsOfExamples(file, program).length > 0);
  const source = hasExamples || mayInvoke(file, index) ? around.sourceAt(path) : undefined;
  return source ? invocationsInSource(source, index, programs, WITH_SYNOPSES) : [];
}

const programs = new WeakMap<Command, Program>();

/** A command that no `bin` starts may have examples too. */
function programOf({ root, program: name = "program" }: CommandPath): Program {
  const program = programs.get(root) ?? { name, aliases: root.name ? [root.name] : [], folder: "", entries: [], root };
  programs.set(root, program);
  return program;
}

function lineOfInvocation({ program, head, args, snippet, command }: Invocation): WrittenLine | undefined {
  const spans = [head, ...args].flatMap((word) => spanInWord(word) ?? []);
  const [first, last] = [spans[0], spans.at(-1)];
  if (!first || !last) return undefined;
  // In a synopsis, the words from the first bracket on describe the syntax.
  const bracket = command.isSynopsis ? args.findIndex(({ written }) => /^[[({]|\.\.\./.test(written.text)) : -1;
  const words = args.slice(0, bracket < 0 ? undefined : bracket).map((word): WrittenWord => ({
    text: word.text,
    spanOf(start = 0, end = word.text.length) {
      const isSpelledOut = word.written.text.includes(word.text.slice(start, end), start);
      return isSpelledOut || end - start === word.text.length ? spanInWord(word, start, end) : undefined;
    },
  }));
  const isFilledIn = !command.isSynopsis && !args.some(({ isOpaque }) => isOpaque);
  return {
    start: first.start,
    end: last.end,
    owner: rootPath(program.root, program.name),
    head: spanInWord(head),
    words,
    variables: variablesIn(snippet.excerpt.text.slice(command.start, command.end)),
    isRunnable: isFilledIn && (snippet.isWhole || !snippet.isForReaders) && args.length > 0,
  };
}

/** The examples of a command that are plain strings in a file. */
export function examplesIn(file: string, { command }: CommandPath): SourceText[] {
  const examples = libraryOf(command).assists?.examples?.(command) ?? [];
  return examples
    .map((example) => ({ ...example, node: example.value.node, file: example.value.file }))
    .filter((example) => example.file.path === file && stringIn(unwrap(example.node)) !== undefined);
}

/** The first word of an example is the program, even if that has no name. */
function lineOfExample(example: SourceText, path: CommandPath): WrittenLine | undefined {
  const { text: line } = example;
  const { pieces } = splitExample(line);
  const given = [path.root.name, path.program]
    .map((name) =>
      argumentsFor({ name, path: wordsOf(path) }, pieces, ({ start, end }) => line.slice(start, end), "root"),
    )
    .find(Boolean);
  const words = given?.map(({ text, start, end }): WrittenWord => {
    const written = line.slice(start, end);
    return {
      text,
      spanOf(from = 0, to = text.length) {
        const index = written.indexOf(text.slice(from, to), from);
        if (index < 0 && !/["'\\]/.test(written)) return undefined;
        const isWhole = index < 0 || to - from === text.length;
        return isWhole
          ? placeInString(example, start, end)
          : placeInString(example, start + index, start + index + to - from);
      },
    };
  });
  const { start, end } = placeInString(example, 0, line.length)!;
  return (
    words && {
      start,
      end,
      owner: rootPath(path.root, path.program),
      words,
      variables: variablesIn(line),
      isRunnable: true,
    }
  );
}

/** The environment variables that a line sets before its command. */
export function variablesIn(line: string): string[] {
  return [...line.matchAll(/(?<=^|\s)\w+(?==)/g)].map(([name]) => name);
}

/** What each word of a line stands for, with the path to the command that declares it. */
export function partsOf({ owner, words }: WrittenLine): (LinePart & { owner: CommandPath })[] {
  const parsed = libraryOf(owner.root).parseLine?.(
    owner.root,
    words.map(({ text }) => text),
  );
  if (!parsed) return [];
  const paths = [owner];
  for (const command of parsed.path.slice(1)) {
    const entry = paths.at(-1)!.command.subcommands.find((each) => each.command === command);
    if (entry) paths.push(childPath(paths.at(-1)!, entry)!);
  }
  return parsed.parts.map((part) => ({
    ...part,
    owner: paths.find(({ command }) => command === part.command) ?? owner,
  }));
}
