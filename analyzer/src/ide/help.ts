import { wrap } from "@argwise/model";
import { libraryOf } from "../libraries/registry.js";
import { UNKNOWN } from "../model/assist-results.js";
import { commandsOn, titleOf, typedNamesOf, type CommandPath } from "../model/command-path.js";
import { isCompleteCommand, type Command, type Subcommand } from "../model/command.js";
import type { Field } from "../model/field.js";
import { showSource } from "../model/show-value.js";
import { choicesOf, fallbackOf, termOf } from "./describe.js";

const WIDTH = 80;
const WIDEST_TERM = 32;

type Row = [term: string, text: string];

/** A command's help: the library's own where it can be had without running the program, and else one like it. */
export function helpOf(path: CommandPath): string {
  const { command } = path;
  const own = libraryOf(command).assists?.help?.(path);
  if (own !== undefined) return own;

  const above = commandsOn(path).slice(0, -1);
  const globals = above.flatMap(({ options }) => options.filter(({ global }) => global));
  const described = command.positionals.some((field) => textOf(field) !== "") ? command.positionals : [];
  const sections: [string, Row[]][] = [
    ["Arguments", shown(described).map(rowOf)],
    ["Options", shown([...command.options, ...command.implied]).map(rowOf)],
    ["Global options", shown(globals).map(rowOf)],
    ["Commands", shown(command.subcommands).map(rowOfEntry)],
  ];
  const terms = sections.flatMap(([, rows]) => rows.map(([term]) => term.length));
  const width = terms.reduce((most, length) => (length > WIDEST_TERM ? most : Math.max(most, length)), 0);
  const blocks = [
    [`Usage: ${[titleOf(path), ...usageOf(command, globals)].join(" ")}`],
    wrap(path.entries.at(-1)?.help ?? command.help ?? "", WIDTH),
    ...sections.map(([title, rows]) =>
      rows.length > 0 ? [`${title}:`, ...rows.flatMap((row) => layOut(row, width))] : [],
    ),
    isCompleteCommand(command) ? [] : [`${UNKNOWN} There may be more options or commands than the source shows.`],
    wrap(`This is argwise's rendering of the declarations, not the output of ${command.library.name}.`, WIDTH),
  ];
  return blocks
    .map((lines) => lines.join("\n"))
    .filter(Boolean)
    .join("\n\n");
}

function shown<T extends Field>(fields: readonly T[]): T[] {
  return fields.filter(({ hidden }) => !hidden);
}

function usageOf({ options, implied, positionals, subcommands, needsSubcommand }: Command, globals: Field[]): string[] {
  return [
    ...(options.length + implied.length + globals.length > 0 ? ["[options]"] : []),
    ...positionals.map(termOf),
    ...(subcommands.length > 0 ? [needsSubcommand ? "<command>" : "[command]"] : []),
  ];
}

function rowOf(field: Field): Row {
  return [termOf(field), textOf(field)];
}

function rowOfEntry(entry: Subcommand): Row {
  const names = typedNamesOf(entry).map(({ spelling }) => spelling);
  const term = [names.join(", "), ...(entry.command?.positionals.map(termOf) ?? [])].join(" ").trim();
  return [
    term,
    [entry.help, entry.isDefault && "(default)", entry.deprecated && "(deprecated)"].filter(Boolean).join(" "),
  ];
}

function textOf(field: Field): string {
  const [choices, fallback] = [choicesOf(field), fallbackOf(field)];
  const notes = [
    field.required && "required",
    choices.length > 0 && `choices: ${choices.join(", ")}`,
    fallback && `default: ${showSource(fallback)}`,
    field.env && `env: ${field.env.text}`,
    field.deprecated && "deprecated",
  ].filter(Boolean);
  return [field.help, notes.length > 0 && `(${notes.join("; ")})`].filter(Boolean).join(" ");
}

function layOut([term, text]: Row, width: number): string[] {
  const lines = text === "" ? [] : wrap(text, WIDTH - width - 4);
  const indented = lines.map((line) => " ".repeat(width + 4) + line);
  if (term.length > width || lines.length === 0) return [`  ${term}`, ...indented];
  return [`  ${term.padEnd(width)}  ${lines[0]}`, ...indented.slice(1)];
}
