import { escapeControls, type Say } from "../messages/translate.js";
import { scriptName } from "../process/host.js";
import { identityOf } from "../spec/command-settings.js";
import { defaultOf } from "../spec/defaults.js";
import type { Slot } from "../spec/layout.js";
import { listOf, type Name } from "../spec/names.js";
import { entriesOf, hasHelpCommand, lineageOf, type Scope } from "../spec/scope.js";
import { isList, isRequired, labelOf, takesValue, valueNameOf } from "../spec/slot-traits.js";
import { spell, type Syntax } from "../spec/syntax.js";
import type { HelpPage, HelpRow, HelpSection, HelpSettings } from "./help-settings.js";

/** What a user types to reach a command. */
export function programOf(scope: Scope): string {
  return [identityOf(lineageOf(scope)[0]!.spec.settings).name ?? scriptName(), ...scope.path].join(" ").trim();
}

/** The content of a command's help, for the screen, the man page and Markdown alike. */
export function helpPage(scope: Scope, say: Say, settings: HelpSettings = {}): HelpPage {
  const { layout, syntax, spec } = scope;
  const sections = new Map<string, HelpSection>();
  const section = (kind: HelpSection["kind"], heading: string): HelpRow[] =>
    (sections.get(kind + heading) ?? sections.set(kind + heading, { kind, heading, rows: [] }).get(kind + heading)!)
      .rows;
  const rowOf = (slot: Slot, term: string, value: string): HelpRow => ({
    term,
    value,
    help: slot.settings.help ?? "",
    notes: notesOf(slot, say, settings),
  });
  const usage = [programOf(scope)];

  const positionals = layout.positionals.concat(layout.afterEnd ?? []).filter((slot) => !slot.hidden);
  for (const slot of positionals)
    section("arguments", say("argumentsHeading")).push(rowOf(slot, positionalTerm(slot, syntax), ""));

  const optionsHeading = say("optionsHeading");
  section("options", optionsHeading);
  const targets = scope.targets.filter(({ slot }) => !slot?.hidden);
  if (targets.some(({ slot }) => !slot || !isRequired(slot))) usage.push(`[${say("optionsPlaceholder")}]`);
  let previous: [Slot | undefined, HelpRow] | undefined;
  for (const { names, slot, depth, special, action } of targets) {
    const show = (name: Name): string => (settings.dashes === false ? name.text : spell(name, syntax));
    const term = names
      .toSorted((a, b) => +b.short - +a.short)
      .map(show)
      .join(", ");
    if (!slot) {
      const help = action
        ? (spec.settings.actions![action]!.help ?? "")
        : say(special === "help" ? "helpOption" : "versionOption");
      section("options", optionsHeading).push({ term, value: "", help, notes: [] });
    } else if (slot === previous?.[0]) {
      previous[1].term += `, ${term}`;
    } else {
      const own = slot.heading?.replace(/[^:：]$/, "$&:") ?? optionsHeading;
      previous = [slot, rowOf(slot, term, valueTerm(slot, syntax, say))];
      section("options", depth < scope.path.length ? say("globalOptionsHeading") : own).push(previous[1]);
      if (isRequired(slot)) usage.push(labelOf(slot, syntax) + previous[1].value);
    }
  }

  const { subcommand } = layout;
  if (subcommand && !subcommand.hidden) {
    const rows = section("commands", say("commandsHeading"));
    const placeholder = say("commandPlaceholder");
    for (const { name, aliases, summary = "", hidden } of entriesOf(scope)) {
      const notes = name === subcommand.settings.default ? [say("defaultCommandNote")] : [];
      if (!hidden) rows.push({ term: [name, ...aliases].join(", "), value: "", help: summary, notes });
    }
    if (hasHelpCommand(scope))
      rows.push({ term: "help", value: ` [${placeholder}]`, help: say("helpCommand"), notes: [] });
    const term = isRequired(subcommand) ? `<${placeholder}>` : `[${placeholder}]`;
    const { help } = subcommand.settings;
    if (help) section("arguments", say("argumentsHeading")).push({ term, value: "", help, notes: [] });
    usage.push(term);
  }
  usage.push(...positionals.map((slot) => positionalTerm(slot, syntax)));

  const { version, copyright, summary } = identityOf(spec.settings);
  const entry = scope.parent && entriesOf(scope.parent).find(({ name }) => name === scope.path.at(-1));
  return {
    program: usage[0]!,
    version,
    copyright,
    usage: usage.join(" ").trim(),
    summary: summary ?? entry?.summary,
    description: spec.settings.description,
    sections: [...sections.values()]
      .filter(({ rows }) => rows.length > 0)
      .sort((a, b) => +(b.kind === "arguments") - +(a.kind === "arguments")),
    examples: listOf(spec.settings.examples).flatMap((example) =>
      typeof example === "string" ? { line: example } : (example ?? []),
    ),
  };
}

export function positionalTerm(slot: Slot, { endOfOptions }: Syntax): string {
  const name = valueNameOf(slot) + (isList(slot) ? "..." : "");
  const lead = slot.kind === "rest" && slot.settings.afterEnd ? `${endOfOptions || ""} ` : "";
  return isRequired(slot) ? `${lead}<${name}>` : `[${lead}${name}]`;
}

export function valueTerm(slot: Slot, syntax: Syntax, say: Say): string {
  const { implicit, arity = 1, separator } = slot.settings;
  const name = valueNameOf(slot);
  if (!takesValue(slot)) return "";
  if (implicit !== undefined) return `[${syntax.separators[0] ?? ""}<${name}>]`;
  if (slot.kind === "map")
    return ` <${say("keyPlaceholder")}${separator || "="}${slot.settings.valueName ?? say("valuePlaceholder")}>`;
  return arity === "many"
    ? ` <${name}...>`
    : ` <${name}${separator ? `${separator}...` : ""}>`.repeat(Math.min(Math.max(arity, 1), 9));
}

function notesOf(slot: Slot, say: Say, { choices }: HelpSettings): string[] {
  const { settings, type, kind, env } = slot;
  const value = isRequired(slot) ? "" : shownDefault(slot);
  return [
    kind !== "positional" && kind !== "rest" && isRequired(slot) && say("requiredNote"),
    settings.deprecated && say("deprecatedNote") + (settings.deprecated === true ? "" : `: ${settings.deprecated}`),
    type.choices && choices !== false && say("choicesNote", { choices: type.choices.map(([word]) => word) }),
    value && say("defaultNote", { value }),
    env && say("envNote", { name: env }),
  ].filter((note): note is string => !!note);
}

/** A function is not called for this, since it may be slow or give a secret. */
function shownDefault(slot: Slot): string {
  const { kind, settings, type } = slot;
  if (settings.default == null || typeof settings.default === "function") return "";
  if (!takesValue(slot)) return settings.default ? `${settings.default as number}` : "";
  const show = (value: unknown): string => escapeControls(type.format(value)).replace(/^$|^\s.*|.*\s$/, '"$&"');
  const value = defaultOf(kind, settings);
  if (kind === "map")
    return [...(value as Map<string, unknown>)]
      .map(([key, item]) => key + (settings.separator || "=") + show(item))
      .join(", ");
  return (isList(slot) ? listOf(value as unknown[]) : [value]).map(show).join(", ");
}
