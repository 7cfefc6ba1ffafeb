import type { Span } from "../api.js";
import { childPath, pathsUnder, rootPath, type CommandPath } from "../model/command-path.js";
import { isSubcommand } from "../model/command.js";
import type { Field } from "../model/field.js";
import { walk } from "../syntax/children.js";
import { calleeName, stringIn, type Node } from "../syntax/nodes.js";
import { outlineOf } from "../syntax/outline.js";
import { documentKindOf } from "../usage/invocations/document-kinds.js";
import { isHistoryHeading } from "../usage/invocations/wording.js";
import type { TextFile } from "./api.js";
import { partsOf, type WrittenLine } from "./lines.js";
import { identityOf, touches } from "./places.js";
import type { Surroundings } from "./surroundings.js";

/** A long option that is named outside a command line: in a sentence, a table of options or a help text. */
export interface ProseFlag extends Span {
  text: string;
  field: Field;
  owner: CommandPath;
}

const LONG_FLAG = /(?<![\w#/-])--[\p{L}\p{N}]+(?:[-_][\p{L}\p{N}]+)*(?![\w-])/gu;
/** Other options with their placeholders, and punctuation. */
const FILLER = /(?<![\w-])--?\w[\w-]*|<[^<>]*>|\[[^[\]]*\]|\\[nt]|[^\p{L}\p{N}]/gu;
/** Words that come before an option in a sentence. Any other may be the name of another program. */
const LEAD_IN =
  /^(a|an|and|as|by|for|from|if|implies|in|invalid|like|missing|needs|nor|of|on|option|flag|or|pass|passing|provide|require[sd]?|see|set|specify|than|the|to|try|unless|use|using|via|when|with|without)$/i;
/** Several words, and then an option. */
const SENTENCE = /\p{L}+[ ,.(]+\p{L}+[ ,.(]+\p{L}+ [`'"]?--/u;
const MESSAGE_CALL = /error$|^(warn|log|info|fail|help|usage|epilog(ue)?|addHelpText|description)$/i;
/** More than this much of a line never decides what a flag in it means. */
const CONTEXT = 300;

/**
 * The options that a file names in its text. A spelling that several commands declare counts only in a list under one
 * command's usage. `lines` are the file's command lines, and `paths` the commands that its code can see.
 */
export function flagsInProse(
  around: Surroundings,
  file: TextFile,
  lines: readonly WrittenLine[],
  paths: readonly CommandPath[],
): ProseFlag[] {
  const kind = documentKindOf(file.path);
  const isMarkdown = kind === "markdown" || kind === "mdx";
  if (kind && !isMarkdown) return [];
  const matches = [...file.text.matchAll(LONG_FLAG)];
  if (matches.length === 0) return [];
  const commands = isMarkdown ? documentedBy(around, file.path) : paths;
  const options = soleOptionsOf(commands);
  const known = matches.filter(([text]) => options.has(text));
  if (known.length === 0) return [];

  const passages = isMarkdown ? presentSections(file.text) : textsForUsers(around, file.path, commands);
  const words = lines.flatMap((line) => line.words.flatMap((word) => word.spanOf() ?? []));
  return known.flatMap(({ 0: text, index: start }) => {
    const end = start + text.length;
    const passage = passages.find((each) => touches(each, start));
    // A link to another site is about another program.
    const isLink = file.text.startsWith("](http", file.text[end] === "`" ? end + 1 : end);
    if (!passage || isLink || words.some((word) => touches(word, start))) return [];
    const before = file.text.slice(Math.max(passage.start, start - CONTEXT), start);
    const line = lines.findLast((each) => each.start <= start);
    const isInSynopsis = !!line && start <= line.end;
    if (!isInSynopsis && !standsAlone(before, isMarkdown)) return [];
    // A list of options belongs to the command whose usage stands above it.
    const isListed =
      isMarkdown &&
      line &&
      wordsIn(before.split("\n").at(-1)!) === "" &&
      !/^#+ /m.test(file.text.slice(line.end, start));
    const option = options.get(text) ?? (isInSynopsis || isListed ? optionIn(line, text) : undefined);
    return option ? { start, end, text, ...option } : [];
  });
}

/** An option of the command that a line reaches. */
function optionIn(line: WrittenLine, text: string): Pick<ProseFlag, "field" | "owner"> | undefined {
  const chosen = partsOf(line).findLast(({ role }) => role === "command");
  const owner = chosen && isSubcommand(chosen.field) ? childPath(chosen.owner, chosen.field) : line.owner;
  const field = owner?.command.options.find(({ names }) => names.some(({ spelling }) => spelling === text));
  return field && owner && { field, owner };
}

/** A text without its options, placeholders and punctuation. */
function wordsIn(text: string): string {
  return text.replace(FILLER, " ").trim();
}

/** The commands that a document is about: those of its own package, or of the only package that has any. */
function documentedBy({ index }: Surroundings, path: string): CommandPath[] {
  const { providers = [], packages = [] } = index.reachOf(path) ?? {};
  const provider =
    providers.length === 1 ? providers[0] : providers.find(({ folder }) => folder === packages[0]?.folder);
  return provider?.programs().flatMap(({ root, name }) => pathsUnder(rootPath(root, name))) ?? [];
}

/** By spelling. One that several declarations share has no value. */
function soleOptionsOf(paths: readonly CommandPath[]): Map<string, Pick<ProseFlag, "field" | "owner"> | undefined> {
  const options = new Map<string, Pick<ProseFlag, "field" | "owner"> | undefined>();
  for (const owner of paths) {
    for (const field of owner.command.options) {
      for (const { spelling } of field.names) {
        const other = options.get(spelling);
        if (!options.has(spelling)) options.set(spelling, { field, owner });
        else if (other && identityOf(other.field) !== identityOf(field)) options.set(spelling, undefined);
      }
    }
  }
  return options;
}

/** Whether the text before an option shows that it is no argument of another program. */
function standsAlone(before: string, isMarkdown: boolean): boolean {
  const line = before
    .replace(/[\\^]\r?\n/g, " ")
    .split(/\n|\\n/)
    .at(-1)!;
  const isInCode = line.split("`").length % 2 === 0;
  // Inline code and a table's cell stand by themselves.
  const own = line.slice(
    isInCode ? line.lastIndexOf("`") + 1 : isMarkdown && /^\s*\|/.test(line) ? line.lastIndexOf("|") + 1 : 0,
  );
  const last = wordsIn(own).split(" ").at(-1)!;
  return last === "" || (!isInCode && LEAD_IN.test(last));
}

/** A document without the sections that tell of earlier versions. */
function presentSections(text: string): Span[] {
  const sections: Span[] = [];
  let [start, historyLevel] = [0, Infinity];
  for (const { 0: heading, 1: marks, index } of text.matchAll(/^(#{1,6}) .*/gm)) {
    if (marks!.length > historyLevel) continue;
    if (historyLevel === Infinity) sections.push({ start, end: index });
    [start, historyLevel] = [index, isHistoryHeading(heading) ? marks!.length : Infinity];
  }
  return historyLevel === Infinity ? [...sections, { start, end: text.length }] : sections;
}

/** The strings of a source file that a user reads: help texts and messages. Others may be arguments for a child process. */
function textsForUsers(around: Surroundings, path: string, paths: readonly CommandPath[]): Span[] {
  const file = around.sourceAt(path);
  if (!file) return [];
  const helps = new Set(
    paths.flatMap(({ command }) =>
      [command, ...command.options, ...command.positionals, ...command.subcommands].map(({ help }) => help),
    ),
  );
  const { parents } = outlineOf(file);
  const isMessage = (node: Node): boolean => {
    const parent = parents.get(node);
    if (parent?.type === "BinaryExpression") return isMessage(parent);
    return (
      (parent?.type === "CallExpression" || parent?.type === "NewExpression") &&
      MESSAGE_CALL.test(calleeName(parent) ?? "")
    );
  };
  const texts: Span[] = [];
  walk(file.ast, (node) => {
    const value = stringIn(node);
    if (value === undefined && node.type !== "TemplateLiteral") return true;
    const [start, end] = [node.range[0] + 1, node.range[1] - 1];
    const isHelpScreen = /^\s*(usage|options)\b[^]*\n/im.test(file.text.slice(start, end));
    if (
      isHelpScreen ||
      SENTENCE.test(file.text.slice(start, end)) ||
      isMessage(node) ||
      (value !== undefined && helps.has(value))
    )
      texts.push({ start, end });
    return false;
  });
  return texts;
}
