import { DeclarationError, defaultOf, dryRun, enforce, isOpaque, isUnknown, lineageOf } from "@argwise/model";
import type { DryRun, Given, Scope, Slot } from "@argwise/model";
import { outcomeOf, row, UNKNOWN, type Outcome, type OutcomeRow } from "../../../model/assist-results.js";
import type { CommandPath } from "../../../model/command-path.js";
import { showValue } from "../../../model/show-value.js";
import { markedScope } from "./marked.js";
import { scopeAt, withDescendants } from "./scopes.js";

/** Gives the words to the runtime's own parser, after the checks that a real parse starts with. */
export function dryRunOf(path: CommandPath, words: readonly string[], variables: readonly string[]): Outcome {
  const root = lineageOf(scopeAt(path))[0]!;
  const run = dryRun(markedScope(root, path.program), words);
  // `run` and the asynchronous parsers check only the commands that the line reaches.
  const isLazy = path.root.isParsed && path.root.uses.every(({ name }) => name === "run" || name.endsWith("Async"));
  const reached = new Set(run.levels.map(({ scope }) => scope.path.join(" ")));
  const checked = withDescendants([root]).filter((scope) => !isLazy || reached.has(scope.path.join(" ")));
  const problems = checked.flatMap(refusalsOf);
  if (problems.length > 0) return { summary: "The program cannot start", rows: problems };
  return valuesOf(run, variables);
}

function refusalsOf(scope: Scope): OutcomeRow[] {
  try {
    enforce(scope);
    return [];
  } catch (error) {
    if (error instanceof DeclarationError) return error.problems.map(({ message }) => row("error", message));
    throw error;
  }
}

function valuesOf({ result, levels, errors }: DryRun, variables: readonly string[]): Outcome {
  if (!result)
    return { summary: "Not known", rows: [row("unknown", "The class of that subcommand could not be read.")] };
  if (result.kind === "action") return { summary: "Runs an action", rows: [row("unknown", result.name, UNKNOWN)] };
  if (result.kind === "help" || result.kind === "version") {
    const rows = result.text.split("\n").map((line) => row("output", line));
    return { summary: `Prints the ${result.kind}`, rows };
  }

  const left = new Set(errors);
  const values: OutcomeRow[] = [];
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
  const doubt = `${UNKNOWN} unless an environment variable, a file or code that was not read prevents it`;
  return outcomeOf([
    ...[...left].map(({ error, isCertain }) =>
      isCertain ? row("error", error.message) : row("unknown", error.message, doubt),
    ),
    ...(result.kind === "options" ? result.warnings.map(({ message }) => row("warning", message)) : []),
    ...values,
  ]);
}

function valueOf({ kind, settings, field, type }: Slot, given: Given | undefined): [OutcomeRow["kind"], string] {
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
