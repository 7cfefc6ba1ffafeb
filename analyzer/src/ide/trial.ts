import { defaultOf, dryRun, identityOf, isOpaque, isUnknown, lineageOf, programOf, splitExample } from "@argwise/model";
import type { DryRun, Given, Scope, Slot } from "@argwise/model";
import { UNKNOWN, type Trial, type TrialRow } from "./api.js";
import { argumentsIn } from "./command-line.js";
import { markedScope } from "./marked.js";
import { showValue } from "./show-value.js";

type Outcome = Pick<Trial, "summary" | "rows">;

/** What a line would give. It may start with the program's name; an example must. */
export function tryLine(original: Scope, line: string, isExample = false): Trial | undefined {
  const scope = markedScope(original);
  const { pieces, unclosed } = splitExample(line);
  const root = lineageOf(scope)[0]!;
  const program = [identityOf(root.spec.settings).name!, ...scope.path].map((text) => ({ text, start: 0, end: 0 }));
  const words =
    argumentsIn(line, pieces, original, isExample) ??
    (isExample ? undefined : argumentsIn(line, [...program, ...pieces], scope, false));
  if (!words) return undefined;
  const argv = words.map(({ text }) => text);
  const variables = pieces.flatMap(({ text }) => /^\w+(?==)/.exec(text) ?? []);
  const { summary, rows } =
    unclosed === undefined
      ? outcomeOf(dryRun(root, argv), variables)
      : verdict([row("error", `The quote at column ${unclosed + 1} is never closed.`)]);
  return { program: programOf(scope), summary, rows, text: [summary, "", ...tabulate(rows)].join("\n") };
}

function row(kind: TrialRow["kind"], label: string, detail = ""): TrialRow {
  return { kind, label, detail };
}

function outcomeOf({ result, levels, errors }: DryRun, variables: string[]): Outcome {
  if (!result) return { summary: "Not known", rows: [row("unknown", "Source does not show that subcommand's class.")] };
  if (result.kind === "action") return { summary: "Runs an action", rows: [row("unknown", result.name, UNKNOWN)] };
  if (result.kind === "help" || result.kind === "version") {
    const rows = result.text.split("\n").map((line) => row("output", line));
    return { summary: `Prints the ${result.kind}`, rows };
  }

  const left = new Set(errors);
  const values: TrialRow[] = [];
  let prefix = "";
  for (const { scope, given } of levels) {
    for (const slot of scope.layout.slots) {
      const own = errors.filter(({ error }) => error.field === slot.key);
      if (own.some(({ isCertain }) => isCertain)) continue;
      const variable = given[slot.index]
        ? undefined
        : (slot.variables.find((name) => variables.includes(name)) ?? slot.variables[0]);
      const missing =
        variable && own.find(({ error }) => error.code === "missingOption" || error.code === "missingPositional");
      if (missing) left.delete(missing);
      const isFromVariable = variable && (missing || variables.includes(variable));
      const [kind, detail] = isFromVariable
        ? (["unknown", `${UNKNOWN} from ${variable}${missing ? ", which must be set" : ""}`] as const)
        : valueOf(slot, given[slot.index]);
      values.push(row(kind, prefix + slot.key, detail));
    }
    prefix += `${scope.layout.subcommand?.key}.`;
  }
  const doubt = `${UNKNOWN} unless a variable, a file or unread code prevents it`;
  return verdict([
    ...[...left].map(({ error, isCertain }) =>
      isCertain ? row("error", error.message) : row("unknown", error.message, doubt),
    ),
    ...(result.kind === "options" ? result.warnings.map(({ message }) => row("warning", message)) : []),
    ...values,
  ]);
}

function valueOf({ kind, settings, field, type }: Slot, given: Given | undefined): [TrialRow["kind"], string] {
  if (kind === "subcommand") return [given?.counts ? "given" : "default", given?.option ?? "undefined"];
  const hides = (...keys: string[]): boolean => keys.some((key) => isUnknown(field, key));
  if (kind === "flag" && hides("on", "off")) return ["unknown", UNKNOWN];
  if (hides("default") && (!given || kind === "counter")) return ["unknown", `${UNKNOWN} from its default`];
  if (!given) return ["default", showValue(defaultOf(kind, settings))];
  const shown = showValue(given.value);
  if (kind === "configFile") return ["unknown", `${shown} ${UNKNOWN} may set the other fields`];
  if (type.mustExist) return ["unknown", `${shown} ${UNKNOWN} if it exists`];
  if (isOpaque(type) || hides("type")) return ["unknown", `${UNKNOWN} what its type makes of ${shown}`];
  return settings.validate ? ["unknown", `${shown} ${UNKNOWN} if validate accepts it`] : ["given", shown];
}

function verdict(rows: TrialRow[]): Outcome {
  const count = rows.filter(({ kind }) => kind === "error").length;
  if (count > 0) return { summary: count === 1 ? "1 error" : `${count} errors`, rows };
  return { summary: rows.some(({ kind }) => kind === "unknown") ? "No error that source shows" : "Accepted", rows };
}

function tabulate(rows: TrialRow[]): string[] {
  const isField = ({ label, detail }: TrialRow): boolean => detail !== "" && !label.includes(" ");
  const width = rows.filter(isField).reduce((most, { label }) => Math.max(most, label.length), 0);
  return rows.map(({ kind, label, detail }) =>
    `${label.padEnd(width)}  ${detail}${kind === "default" ? "  (default)" : ""}`.trimEnd(),
  );
}
