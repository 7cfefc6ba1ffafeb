import { loadVisibleTree, visibleEntries } from "../declare/visible-tree.js";
import type { HelpPage, HelpRow, HelpText } from "../help/help-settings.js";
import { helpPage } from "../help/page.js";
import { localize } from "../messages/locale.js";
import { escapeControls, translator, type Say } from "../messages/translate.js";
import { processEnvironment } from "../process/host.js";
import type { OptionsClass } from "../spec/command-spec.js";
import { defaultEntry, lineageOf } from "../spec/scope.js";

/** What `markdown` and `manPage` take. */
export interface ManualSettings {
  /** A language tag that picks among the class's `locales`. By default, the environment picks. */
  locale?: string | undefined;
}

/** What a manual says of one command. */
export interface Chapter extends HelpPage {
  before: string | undefined;
  after: string | undefined;
  say: Say;
}

/** A paragraph. Indented lines are laid out by the author, and are shown as they are. */
export interface Block {
  verbatim: boolean;
  lines: string[];
}

/** The root's chapter, and then those of its subcommands. */
export async function loadChapters(Class: OptionsClass, { locale }: ManualSettings): Promise<Chapter[]> {
  const env = locale ? { LC_ALL: locale } : processEnvironment();
  const textOf = (text: HelpText | undefined): string | undefined =>
    localize(typeof text === "function" ? text() : text, env);
  return (await loadVisibleTree(Class)).map((scope) => {
    const say = translator(scope, env);
    const choices = lineageOf(scope)
      .map(({ spec }) => spec.settings.help?.choices)
      .findLast((setting) => setting !== undefined);
    // A default subcommand has a chapter of its own, unless it is hidden.
    const isDefaultHidden = !visibleEntries(scope).includes(defaultEntry(scope)!);
    // Subcommands inherit these texts, but one page needs them only once.
    const { before, after } = scope.spec.settings.help ?? {};
    return { ...helpPage(scope, say, { choices }, isDefaultHidden), before: textOf(before), after: textOf(after), say };
  });
}

/** Help's headings end in a colon, and a manual's do not. */
export function titleOf(heading: string): string {
  return oneLine(heading).replace(/ ?[:：]$/, "");
}

export function rowText({ help, notes }: HelpRow): string {
  return notes.length > 0 ? `${help.trimEnd()} (${notes.join("; ")})`.trimStart() : help;
}

export function oneLine(text: string): string {
  return linesOf(text).join(" ").replace(/ +/g, " ").trim();
}

/** Without colour codes, and with every other control character spelled out. */
export function linesOf(text: string): string[] {
  // eslint-disable-next-line no-control-regex
  const plain = text.replace(/\x1b\[[\d;]*m/g, "").replaceAll("\t", "    ");
  return plain.split(/\r\n?|\n/).map((line) => escapeControls(line).trimEnd());
}

export function blocksOf(...texts: (string | undefined)[]): Block[] {
  const blocks: Block[] = [];
  let block: Block | undefined;
  for (const line of linesOf(texts.join("\n\n"))) {
    const verbatim = line.startsWith(" ");
    if (!line) block = undefined;
    else if (block?.verbatim === verbatim) block.lines.push(line);
    else blocks.push((block = { verbatim, lines: [line] }));
  }
  return blocks;
}
