import type { SourceFile } from "../../api.js";
import type { Example } from "../../libraries/example.js";
import { libraryOf } from "../../libraries/registry.js";
import type { Command, Program } from "../../model/command.js";
import { unwrap, type Origin } from "../../syntax/nodes.js";
import { inserted, joinExcerpts, replaceIn, sliceExcerpt } from "./excerpt.js";
import type { Snippet } from "./snippet.js";
import { excerptOfString } from "./strings.js";
import { snippetOfBlock } from "./transcript.js";

/** A name at the start of a line, or after other names there, as in `-o, --out` or `--out=<file> | -o`. */
const LISTED_OPTION =
  /(?:--[a-z][\w-]*|-[a-z])(?=$|[\s,=|])(?<=^[ \t]*(?:-[\w-]+(?:[ =]<\w+>)?(?:, +| ?\| ?| ))*-[\w-]+)/gim;

const byProgram = new WeakMap<Program, Map<string, Example[]>>();

/** The examples of a program's help that are written in a file. */
export function examplesIn(file: Pick<SourceFile, "path" | "text">, program: Program): Snippet[] {
  const examples = examplesByPath(program).get(file.path) ?? [];
  return examples.filter((example) => originOf(example).file.text === file.text).map(snippetOf);
}

/** Whether a file holds any of a program's examples, or its help text. */
export function hasHelpFor(path: string, program: Program): boolean {
  return examplesByPath(program).has(path) || helpTextOf(program)?.file.path === path;
}

/** A line for each option that a program's hand-written help text lists in a file. */
export function helpEntriesIn(file: Pick<SourceFile, "path" | "text">, program: Program): Snippet[] {
  const origin = helpTextOf(program);
  if (origin?.file.path !== file.path || origin.file.text !== file.text) return [];
  const node = unwrap(origin.node);
  const help = excerptOfString(node.type === "TaggedTemplateExpression" ? node.quasi : node, origin.file);
  return [...help.text.matchAll(LISTED_OPTION)].map(({ 0: option, index }) => ({
    excerpt: joinExcerpts([inserted(`${program.name} `), sliceExcerpt(help, index, index + option.length)]),
    isForReaders: true,
    isWhole: false,
    source: "help-entry",
  }));
}

function helpTextOf({ root }: Program): Origin | undefined {
  const at = libraryOf(root).helpText?.(root);
  return at && originOf({ at });
}

function originOf({ at }: Example): Origin {
  return at.value.kind === "primitive" ? at.value : at;
}

function snippetOf(example: Example): Snippet {
  const { node, file } = originOf(example);
  let excerpt = excerptOfString(unwrap(node), file);
  for (const [pattern, text] of example.marks ?? []) excerpt = replaceIn(excerpt, pattern, () => text, true);
  const style = { needsPrompt: false, isWindows: false, isWhole: true };
  return snippetOfBlock(joinExcerpts([inserted(example.prefix ?? ""), excerpt]), style);
}

function examplesByPath(program: Program): Map<string, Example[]> {
  let byPath = byProgram.get(program);
  if (byPath) return byPath;
  byProgram.set(program, (byPath = new Map<string, Example[]>()));
  const paths = new Map<Command, string[]>([[program.root, [program.name]]]);
  const seen = new Set<Origin["node"]>();
  for (const [command, path] of paths) {
    for (const { command: child, names } of command.subcommands) {
      if (child && !paths.has(child)) paths.set(child, [...path, ...names.slice(0, 1).map(({ spelling }) => spelling)]);
    }
    for (const example of libraryOf(command).examples?.(command, path) ?? []) {
      const { node, file } = originOf(example);
      // An example that several commands inherit is meant for the first.
      if (!seen.has(node)) byPath.set(file.path, [...(byPath.get(file.path) ?? []), example]);
      seen.add(node);
    }
  }
  return byPath;
}
