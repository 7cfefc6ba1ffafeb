import type { LocalizedText } from "../messages/locale.js";
import type { Say } from "../messages/translate.js";
import { identityOf } from "../spec/command-settings.js";
import type { Slot } from "../spec/layout.js";
import { listOf } from "../spec/names.js";
import { childScope, defaultEntry, entriesOf, hasHelpCommand, isRecurrence, type Scope } from "../spec/scope.js";
import { spell } from "../spec/syntax.js";
import type { HelpPage, HelpRow, HelpSection, HelpSettings } from "./help-settings.js";
import { notesOf } from "./notes.js";
import {
  commandTerm,
  isRequiredIn,
  positionalTerm,
  programOf,
  usageOf,
  valueTerm,
  visiblePositionals,
} from "./usage.js";

/** The content of a command's help, for the screen, the man page and Markdown alike. */
export function helpPage(scope: Scope, say: Say, settings: HelpSettings = {}, withDefault = true): HelpPage {
  const { spec, parent, path } = scope;
  const { version, copyright, summary } = identityOf(spec.settings);
  const entry = parent && entriesOf(parent).find(({ name }) => name === path.at(-1));
  const own = (text: LocalizedText | undefined): string | undefined => (text === undefined ? text : say.own(text));
  const rows = [...fieldRows(scope, say, settings), ...commandRows(scope, say)];
  // Arguments come first, then the options that have no group, and then the rest in the order of their first rows.
  const sections: HelpSection[] = [{ kind: "options", heading: say("optionsHeading"), rows: [] }];
  if (rows.some(([kind]) => kind === "arguments"))
    sections.unshift({ kind: "arguments", heading: say("argumentsHeading"), rows: [] });
  for (const [kind, heading, row] of withDefault ? [...rows, ...defaultCommandRows(scope, say, settings)] : rows) {
    const section = sections.find((section) => section.kind === kind && section.heading === heading);
    if (section) section.rows.push(row);
    else sections.push({ kind, heading, rows: [row] });
  }
  return {
    program: programOf(scope),
    version,
    copyright: own(copyright),
    usage: usageOf(scope, say),
    summary: own(summary ?? entry?.summary),
    description: own(spec.settings.description),
    sections: sections.filter(({ rows }) => rows.length > 0),
    examples: listOf(spec.settings.examples).flatMap((example) => {
      if (typeof example === "string") return { line: example };
      return example?.help ? { ...example, help: say.own(example.help) } : ((example as { line: string }) ?? []);
    }),
  };
}

/** A row, with the section that it belongs in. */
type Placed = [kind: HelpSection["kind"], heading: string, row: HelpRow];

/** With `ownOnly`, without the built-in options and those of parents. */
function fieldRows(scope: Scope, say: Say, settings: HelpSettings, ownOnly?: boolean): Placed[] {
  const { syntax, spec, path } = scope;
  const rowOf = (slot: Slot, term: string, value: string, required: boolean): HelpRow => ({
    term,
    value,
    help: say.own(slot.settings.help),
    notes: notesOf(slot, required, say, settings),
  });
  const rows = visiblePositionals(scope).map((slot): Placed => [
    "arguments",
    say("argumentsHeading"),
    rowOf(slot, positionalTerm(slot, syntax, say), "", false),
  ]);
  const optionsHeading = say("optionsHeading");
  let previous: Slot | undefined;
  for (const target of scope.targets) {
    const { names, slot, depth, special, action } = target;
    const isInherited = depth < path.length;
    if (slot?.hidden || (ownOnly && (!slot || isInherited))) continue;
    const term = names
      .toSorted((a, b) => +b.short - +a.short)
      .map((name) => (settings.dashes === false ? name.text : spell(name, syntax)))
      .join(", ");
    const heading = isInherited ? say("globalOptionsHeading") : (headingOf(slot?.heading, say) ?? optionsHeading);
    if (!slot) {
      const help = action
        ? say.own(spec.settings.actions![action]!.help)
        : say(special === "help" ? "helpOption" : "versionOption");
      rows.push(["options", heading, plainRow(term, help)]);
    } else if (slot !== previous) {
      rows.push(["options", heading, rowOf(slot, term, valueTerm(slot, syntax, say), isRequiredIn(scope, target))]);
    } else if (slot.kind === "flag") rows.at(-1)![2].term += `, ${term}`;
    // In the option's own row, its `--no-` form would seem to take the value too.
    else rows.push(["options", heading, plainRow(term, "")]);
    previous = slot;
  }
  return rows;
}

function commandRows(scope: Scope, say: Say): Placed[] {
  const { subcommand } = scope.layout;
  if (!subcommand || subcommand.hidden) return [];
  const { help, default: fallback } = subcommand.settings;
  const heading = say("commandsHeading");
  const rows: Placed[] = [];
  for (const { name, aliases, summary, group, hidden } of entriesOf(scope)) {
    if (hidden) continue;
    const row = plainRow([name, ...aliases].join(", "), say.own(summary));
    if (name === fallback) row.notes.push(say("defaultCommandNote"));
    rows.push(["commands", headingOf(group, say) ?? heading, row]);
  }
  if (hasHelpCommand(scope))
    rows.push(["commands", heading, plainRow("help", say("helpCommand"), ` [${say("commandPlaceholder")}]`)]);
  if (help) rows.push(["arguments", say("argumentsHeading"), plainRow(commandTerm(subcommand, say), say.own(help))]);
  return rows;
}

/** A user can type these without naming the subcommand. The headings name it, unless it is hidden. */
function defaultCommandRows(scope: Scope, say: Say, settings: HelpSettings): Placed[] {
  const entry = defaultEntry(scope);
  const child = entry && childScope(scope, entry);
  if (!child || isRecurrence(child)) return [];
  const label = entry.hidden || scope.layout.subcommand!.hidden ? "" : ` (${entry.name})`;
  const rows = fieldRows(child, say, settings, true).map(([kind, heading, row]): Placed => [
    kind,
    heading.replace(/\s?[:：]?$/, (end) => label + end),
    row,
  ]);
  return [...rows, ...defaultCommandRows(child, say, settings)];
}

function headingOf(group: LocalizedText | undefined, say: Say): string | undefined {
  return group && say.own(group).replace(/[^:：]$/, "$&:");
}

function plainRow(term: string, help: string, value = ""): HelpRow {
  return { term, value, help, notes: [] };
}
