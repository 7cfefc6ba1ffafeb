import { argumentsFor, splitExample, type Piece } from "@argwise/model";
import type { Finding } from "../api.js";
import { libraryOf } from "../libraries/registry.js";
import { outcomeOf, row, UNKNOWN, type Outcome, type OutcomeRow } from "../model/assist-results.js";
import { titleOf, wordsOf, type CommandPath } from "../model/command-path.js";
import { commandsUnder } from "../model/command.js";
import type { Field } from "../model/field.js";
import { nearMatch } from "../model/near-match.js";
import type { LinePart, LineProblem } from "../model/parsed-line.js";
import { showSource, showValue } from "../model/show-value.js";
import type { DryRun } from "./api.js";
import { fallbackOf, isList } from "./describe.js";
import { variablesIn, type WrittenLine } from "./lines.js";
import { placeOfField, placeOfText } from "./places.js";

/** With a finding of one of these, a library may throw before it parses, or give a word to another field. */
const BREAKING_RULES = new Set(["no-duplicate-names", "valid-names", "no-conflicting-positionals"]);

export type FindingsIn = (path: string) => readonly Finding[];

/** What a line that the author types would give. It may start with the program's name. */
export function tryLine(path: CommandPath, line: string, findingsIn: FindingsIn): DryRun {
  const { pieces, unclosed } = splitExample(line);
  if (unclosed !== undefined) {
    return withText(path, outcomeOf([row("error", `The quote at column ${unclosed + 1} is never closed.`)]));
  }
  const raw = ({ start, end }: Piece): string => line.slice(start, end);
  const command = { name: path.program ?? "", path: wordsOf(path) };
  const start = [command.name, ...command.path].map((text) => ({ text, start: 0, end: 0 }));
  const given =
    argumentsFor(command, pieces, raw, undefined) ?? argumentsFor(command, [...start, ...pieces], raw, undefined);
  return dryRun(path, given?.map(({ text }) => text) ?? [], variablesIn(line), findingsIn);
}

/** What a line in an example, a document or a script would give. */
export function tryWrittenLine({ owner, words, variables }: WrittenLine, findingsIn: FindingsIn): DryRun {
  return dryRun(
    owner,
    words.map(({ text }) => text),
    variables,
    findingsIn,
  );
}

function dryRun(
  path: CommandPath,
  words: readonly string[],
  variables: readonly string[],
  findingsIn: FindingsIn,
): DryRun {
  const outcome = libraryOf(path.root).assists?.dryRun?.(path, words, variables);
  return withText(path, outcome ?? fromModel(path, words, variables, findingsIn));
}

function fromModel(
  path: CommandPath,
  words: readonly string[],
  variables: readonly string[],
  findingsIn: FindingsIn,
): Outcome {
  const { root } = path;
  const breaking = breakingFindings(path, findingsIn).map(({ message }) => row("error", message));
  if (breaking.length > 0) return { summary: "Fix the declaration first", rows: breaking };
  const parsed = libraryOf(root).parseLine?.(root, words);
  if (!parsed)
    return {
      summary: "Not known",
      rows: [row("unknown", `argwise cannot parse a line as ${root.library.name} does.`)],
    };

  const { parts, problems, unjudgedFrom } = parsed;
  const builtIn = parts.find(({ field }) => field.builtIn);
  if (builtIn && problems.length === 0) {
    return {
      summary: `Runs the built-in ${builtIn.text}`,
      rows: [row("output", `${root.library.name} handles this itself.`)],
    };
  }
  const refused = new Set(problems.map(({ field }) => field));
  const fields = parsed.path.flatMap(({ options, positionals }) => [...options, ...positionals]);
  const chosen = parts.filter(({ role }) => role === "command").map(({ text }) => text);
  const unjudged = words.slice(unjudgedFrom).join(" ") || "The rest";
  return outcomeOf([
    ...problems.map(rowOfProblem),
    ...(unjudgedFrom === undefined ? [] : [row("unknown", unjudged, `${UNKNOWN} depends on code that was not read`)]),
    ...(chosen.length > 0 ? [row("given", "(command)", chosen.join(" "))] : []),
    ...fields
      .filter((field) => !field.builtIn && !refused.has(field))
      .map((field) =>
        rowOfField(
          field,
          parts.filter((part) => part.field === field),
          variables,
        ),
      )
      // Two options may set one value, as `--color` and `--no-color` do.
      .filter(
        (each, _, all) =>
          each.kind === "given" || !all.some(({ kind, label }) => kind === "given" && label === each.label),
      ),
  ]);
}

function breakingFindings({ root }: CommandPath, findingsIn: FindingsIn): Finding[] {
  const fields = commandsUnder(root).flatMap((each) => [...each.options, ...each.positionals, ...each.subcommands]);
  const places = fields.flatMap((field) => [placeOfField(field), ...field.names.map(({ at }) => placeOfText(at))]);
  return [...new Set(places.map(({ path }) => path))].flatMap((file) =>
    findingsIn(file).filter(
      ({ rule, start, end }) =>
        BREAKING_RULES.has(rule) &&
        places.some((place) => place.path === file && place.start < end && start < place.end),
    ),
  );
}

function rowOfProblem({ reason, at, candidates, keptAs }: LineProblem): OutcomeRow {
  const meant = at && nearMatch(at.text, candidates);
  const message = `${reason[0]!.toUpperCase()}${reason.slice(1)}.${meant ? ` Did you mean ${meant}?` : ""}`;
  return keptAs ? row("warning", message, "The parser goes on without an error.") : row("error", message);
}

function rowOfField(field: Field, parts: readonly LinePart[], variables: readonly string[]): OutcomeRow {
  const label = field.key ?? field.label;
  if (parts.length === 0) {
    const variable = field.env?.text;
    if (variable && variables.includes(variable)) return row("unknown", label, `${UNKNOWN} from ${variable}`);
    const fallback = fallbackOf(field);
    return row("default", label, fallback ? showSource(fallback) : "not set");
  }
  const texts = parts.filter(({ role }) => role !== "option").map(({ text }) => text);
  if (texts.length === 0) return row("given", label, switchValue(field, parts));
  const isText = field.type === undefined || !/^(number|integer|boolean)$/.test(field.type);
  const values = texts.map((text) => (isText ? showValue(text) : text));
  const shown = isList(field) ? `[${values.join(", ")}]` : values.join(", then ");
  return field.type ? row("given", label, shown) : row("unknown", label, `${shown} ${UNKNOWN} before any conversion`);
}

function switchValue(field: Field, parts: readonly LinePart[]): string {
  if (field.type === "count") return String(parts.length);
  if (field.value !== "none") return "given without a value";
  // A key that itself starts with "no" is not negated.
  return String(!parts.at(-1)!.text.startsWith("--no-") || /^(--)?no[-A-Z]/.test(field.key ?? ""));
}

function withText(path: CommandPath, { summary, rows }: Outcome): DryRun {
  const isField = ({ label, detail }: OutcomeRow): boolean => detail !== "" && !label.includes(" ");
  const width = rows.filter(isField).reduce((most, { label }) => Math.max(most, label.length), 0);
  const lines = rows.map(({ kind, label, detail }) =>
    `${label.padEnd(width)}  ${detail}${kind === "default" ? "  (default)" : ""}`.trimEnd(),
  );
  return { program: titleOf(path), summary, rows, text: [summary, "", ...lines].join("\n") };
}
