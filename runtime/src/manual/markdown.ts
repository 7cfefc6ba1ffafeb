import type { HelpRow } from "../help/help-settings.js";
import type { OptionsClass } from "../spec/command-spec.js";
import { blocksOf, linesOf, loadChapters, oneLine, rowText, titleOf } from "./chapters.js";
import type { Chapter, ManualSettings } from "./chapters.js";

/** One CommonMark page for a program and all its subcommands. */
export async function markdown(Class: OptionsClass, settings: ManualSettings = {}): Promise<string> {
  const chapters = await loadChapters(Class, settings);
  return `${chapters.flatMap((chapter, at) => chapterBlocks(chapter, at ? "##" : "#")).join("\n\n")}\n`;
}

function chapterBlocks(chapter: Chapter, level: string): string[] {
  const { program, version, examples, say } = chapter;
  const heading = (text: string): string => `${level}# ${escapeText(titleOf(text))}`;
  return [
    `${level} ${escapeText(oneLine(`${program} ${version ?? ""}`))}`,
    ...prose(chapter.before, chapter.summary),
    fenced(linesOf(chapter.usage), "text"),
    ...prose(chapter.description),
    ...chapter.sections.flatMap((section) => [heading(section.heading), section.rows.map(listItem).join("\n")]),
    ...(examples.length > 0 ? [heading(say("examplesHeading"))] : []),
    ...examples.flatMap(({ line, help }) => [...prose(help), fenced(linesOf(line), "sh")]),
    ...prose(chapter.after, chapter.copyright),
  ];
}

function listItem(row: HelpRow): string {
  const text = rowText(row);
  const [first] = blocksOf(text);
  const lead = !first ? "" : first.verbatim ? "\n\n" : row.help ? ": " : " ";
  return `- ${code(oneLine(row.term + row.value))}${lead}${prose(text).join("\n\n")}`.replace(/\n(?=.)/g, "\n  ");
}

function prose(...texts: (string | undefined)[]): string[] {
  return blocksOf(...texts).map(({ verbatim, lines }) =>
    verbatim ? fenced(lines, "text") : lines.map(escapeText).join("\\\n"),
  );
}

/** Also covers what common extensions read as markup: tables, strikethrough, mathematics and MDX expressions. */
function escapeText(line: string): string {
  return line
    .replace(/[\\`*_[\]<>&#|~${}]/g, "\\$&")
    .replace(/^[-+=:]/, "\\$&")
    .replace(/^(\d+)([.)])(?= |$)/, "$1\\$2");
}

function code(text: string): string {
  const ticks = ticksAround(text, 1);
  const space = ticks.length > 1 ? " " : "";
  return ticks + space + text + space + ticks;
}

function fenced(lines: string[], language: string): string {
  const text = lines.join("\n");
  const ticks = ticksAround(text, 3);
  return `${ticks}${language}\n${text}\n${ticks}`;
}

/** More backticks than any run within the text. */
function ticksAround(text: string, least: number): string {
  return "`".repeat([...text.matchAll(/`+/g)].reduce((most, [run]) => Math.max(most, run.length + 1), least));
}
