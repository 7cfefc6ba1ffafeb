import type { HelpRow } from "../help/help-settings.js";
import { processEnvironment } from "../process/host.js";
import type { OptionsClass } from "../spec/command-spec.js";
import { linesOf, loadChapters, oneLine, rowText, titleOf, type Chapter, type ManualSettings } from "./chapters.js";
import { escapeRoff, filled, joinWith, macro, paragraphs, quoted, verbatim } from "./roff.js";

/** What `manPage` takes. */
export interface ManPageSettings extends ManualSettings {
  /** The manual's section. By default, 1. */
  section?: number | string | undefined;
  /** The date in the footer. By default, that of `SOURCE_DATE_EPOCH`, or today. */
  date?: Date | undefined;
}

/** One man(7) page for a program and all its subcommands. */
export async function manPage(Class: OptionsClass, settings: ManPageSettings = {}): Promise<string> {
  const [root, ...commands] = (await loadChapters(Class, settings)) as [Chapter, ...Chapter[]];
  const { program, version, summary, say } = root;
  const { section = 1, date = buildDate() } = settings;
  const part = (title: string, body: string[]): string[] =>
    body.length > 0 ? [macro("SH", titleOf(title).toUpperCase()), ...body] : [];
  const day = date.toISOString().slice(0, 10);
  return [
    // The formatter parses the date, and so needs plain hyphens there.
    `${macro("TH", program.toUpperCase(), String(section))} ${day} ${quoted(`${program} ${version ?? ""}`)}`,
    // A hyphen added to an option's name or a path would be copied with it.
    ".nh",
    ".ad l",
    ...part(say("nameHeading"), filled(escapeRoff(oneLine(`${program} - ${summary || root.usage}`)))),
    ...part(say("synopsisHeading"), joinWith(".br", [root, ...commands].map(usageLines))),
    ...part(say("descriptionHeading"), joinWith(".PP", paragraphs(root.before, summary, root.description))),
    ...listsOf(root).flatMap(([title, body]) => part(title, body)),
    ...closing(root),
    ...commands.flatMap((command) => [
      macro("SH", command.program),
      ...joinWith(".PP", [usageLines(command), ...paragraphs(command.before, command.summary, command.description)]),
      ...listsOf(command).flatMap(([title, body]) => [macro("SS", titleOf(title)), ...body]),
      ...closing(command),
    ]),
    "",
  ].join("\n");
}

function buildDate(): Date {
  const epoch = processEnvironment().SOURCE_DATE_EPOCH;
  if (!epoch) return new Date();
  if (!/^\d{1,11}$/.test(epoch)) throw new RangeError(`SOURCE_DATE_EPOCH is "${epoch}", not a number of seconds.`);
  return new Date(Number(epoch) * 1000);
}

function usageLines({ program, usage }: Chapter): string[] {
  const lines = linesOf(usage)
    .filter(Boolean)
    .map((line) => {
      const name = `${line} `.startsWith(`${program} `) ? program : "";
      return [...(name ? [macro("B", name)] : []), ...filled(escapeRoff(oneLine(line.slice(name.length))))];
    });
  return joinWith(".br", lines);
}

function listsOf({ sections, examples, say }: Chapter): [title: string, body: string[]][] {
  const lists = sections.map(({ heading, rows }): [string, string[]] => [heading, rows.flatMap(rowLines)]);
  const shown = examples.flatMap(({ line, help }) => [...paragraphs(help), verbatim(linesOf(line).map(indent))]);
  return shown.length > 0 ? [...lists, [say("examplesHeading"), joinWith(".PP", shown)]] : lists;
}

function indent(line: string): string {
  return line && `    ${line}`;
}

function rowLines(row: HelpRow): string[] {
  return [".TP", macro("BI", row.term, row.value), ...joinWith(".IP", paragraphs(rowText(row)))];
}

function closing({ after, copyright }: Chapter): string[] {
  return paragraphs(after, copyright).flatMap((paragraph) => [".PP", ...paragraph]);
}
