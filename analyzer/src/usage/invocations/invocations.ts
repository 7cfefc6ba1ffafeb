import type { SourceFile } from "../../api.js";
import type { Comment } from "../../syntax/comment.js";
import type { Program } from "../../model/command.js";
import { folderOf } from "../../paths.js";
import { documentKindOf } from "./document-kinds.js";
import { readDocument } from "./documents.js";
import { examplesIn, hasHelpFor, helpEntriesIn } from "./examples.js";
import { launchOf, type Launch } from "./launchers.js";
import type { ProgramIndex } from "./program-index.js";
import { commandsOf, type ShellCommand } from "./shell.js";
import type { Snippet } from "./snippet.js";
import { snippetsInStrings } from "./strings.js";
import { Surroundings } from "./surroundings.js";

/** A file of any kind, without a byte-order mark. */
export type TextFile = Pick<SourceFile, "path" | "text">;

/** A command line for one of the project's programs, where it is written. */
export interface Invocation extends Launch {
  snippet: Snippet;
  command: ShellCommand;
}

export interface InvocationOptions {
  /** Also gives lines such as `tool build [options]`, which name commands but are not meant to run. */
  synopses?: boolean;
}

/**
 * A cheap test of a source file or a document. False means that it has no command line for one of the project's programs.
 * `own` are the programs of a source file's package, whose help it may hold.
 */
export function mayInvoke({ path, text }: TextFile, index: ProgramIndex, own: readonly Program[] = []): boolean {
  const pattern = index.reachOf(path)?.[documentKindOf(path) ? "mention" : "quotation"];
  return !!pattern?.test(text) || own.some((program) => hasHelpFor(path, program));
}

/** The command lines in Markdown, a package.json, a workflow or a shell script, and the comments that bear on them. */
export function invocationsInDocument(
  file: TextFile,
  index: ProgramIndex,
  options: InvocationOptions = {},
): { invocations: Invocation[]; comments: Comment[] } {
  const { path, text } = file;
  const [kind, reach] = [documentKindOf(path), index.reachOf(path)];
  if (!kind || !reach?.mention.test(text)) return { invocations: [], comments: [] };
  const { snippets, comments } = readDocument(kind, path, text);
  // Docs and shell scripts do not say where they are run from.
  const folders = [folderOf(path), ...reach.packages.map(({ folder }) => folder)];
  const start =
    kind === "manifest"
      ? [folderOf(path)]
      : kind === "workflow"
        ? [path.replace(/[\\/](\.github[\\/].*|[^\\/]*)$/, "")]
        : folders;
  const around = new Surroundings(reach, start);
  const likely = snippets.filter(({ excerpt }) => reach.mention.test(excerpt.text));
  return { invocations: likely.flatMap((snippet) => invocationsIn(snippet, around, options)), comments };
}

/** The command lines that a source file's strings quote, and its examples for `programs`, those of its own package. */
export function invocationsInSource(
  file: SourceFile,
  index: ProgramIndex,
  programs: readonly Program[],
  options: InvocationOptions = {},
): Invocation[] {
  const reach = index.reachOf(file.path);
  const examples = programs.flatMap((program) =>
    [...examplesIn(file, program), ...helpEntriesIn(file, program)].flatMap((snippet) =>
      invocationsIn(snippet, new Surroundings(reach, [], program), options),
    ),
  );
  if (!reach?.quotation.test(file.text)) return examples;
  const around = new Surroundings(reach, []);
  const snippets = snippetsInStrings(file, (text) => reach.quotation.test(text));
  const quoted = snippets
    .filter(({ excerpt }) => reach.mention.test(excerpt.text))
    .flatMap((snippet) => invocationsIn(snippet, around, options));
  // A line that is found in two ways is taken as the first found it.
  const known = new Set<number | undefined>();
  return [...examples, ...quoted].filter(({ head, args }) => {
    const start = (args[0] ?? head).written.offsets[0];
    return !known.has(start) && known.add(start);
  });
}

function invocationsIn(snippet: Snippet, start: Surroundings, { synopses }: InvocationOptions): Invocation[] {
  let around = snippet.folder === undefined ? start : start.inFolder(snippet.folder);
  return commandsOf(snippet).flatMap((command) => {
    const [name, target] = command.words;
    if (/^(cd|pushd|popd)$/.test(name!.text)) around = around.inFolder(target?.isOpaque ? undefined : target?.text);
    const launch = command.isSynopsis && !synopses ? undefined : launchOf(command.words, around);
    return launch ? { ...launch, snippet, command } : [];
  });
}
