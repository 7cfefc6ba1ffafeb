import { isUnknown } from "../spec/command-spec.js";
import type { Slot } from "../spec/layout.js";
import { childScope, type Scope } from "../spec/scope.js";
import { finish } from "./finish.js";
import type { ParseError, ParseResult } from "./result.js";
import { createRun, type Level, type Run } from "./state.js";
import { enter, nextEntry } from "./walk.js";

/** What a command line would give, as far as the declaration alone decides. */
export interface DryRun {
  /** Undefined when the words choose a subcommand whose class is not at hand. It never has options. */
  result: ParseResult<unknown> | undefined;
  /** The commands on the path, with what each field was given. A value of an opaque type is its word. */
  levels: Level[];
  /** An error is certain unless the environment, a file or something that source does not show could prevent it. */
  errors: { error: ParseError; isCertain: boolean }[];
}

/** The settings of a field that decide which words are whose. */
const SHAPING = [
  "long",
  "short",
  "aliases",
  "negatable",
  "optional",
  "negated",
  "global",
  "implicit",
  "takesNext",
  "arity",
  "afterEnd",
  "entries",
];

/** The further settings of its own field that each error depends on. */
const DECIDING: Partial<Record<ParseError["code"], string[]>> = {
  invalidValue: ["separator"],
  duplicateOption: [],
  unexpectedValue: [],
  missingValue: [],
};

/** The real parser, without the author's functions, the environment or any file. */
export function dryRun(root: Scope, argv: readonly string[]): DryRun {
  const run = createRun(root, argv, { env: { LANG: "C", NO_COLOR: "1" } });
  run.dry = true;
  for (let entry; (entry = nextEntry(run));) {
    const child = childScope(run.level.scope, entry);
    if (!child) return { result: undefined, levels: run.levels, errors: [] };
    enter(run, child);
  }
  const result = finish(run);
  const errors = result.kind === "errors" ? result.errors : [];
  return { result, levels: run.levels, errors: errors.map((error) => ({ error, isCertain: isCertain(run, error) })) };
}

function isCertain({ levels }: Run, { code, field }: ParseError): boolean {
  const scopes = levels.map(({ scope }) => scope);
  const slots = scopes.flatMap(({ layout }) => layout.slots);
  const hides = (slot: Slot, settings: string[]): boolean =>
    settings.some((key) => isUnknown(slot.field, key) && (key !== "default" || slot.settings.default === undefined));
  if (scopes.some(({ spec }) => isUnknown(spec, "syntax") || isUnknown(spec, "helpNames"))) return false;
  const own = slots.filter(({ key }) => key === field);
  const deciding = DECIDING[code];
  if (deciding && own.every(({ names }) => names.length > 0))
    return !own.some((slot) => hides(slot, [...SHAPING, ...deciding]));

  const hidesNames = ({ spec, layout }: Scope): boolean =>
    layout.partial || ["actions", "version", "versionNames", "package"].some((key) => isUnknown(spec, key));
  // A flag's default decides whether it has a `--no-` form, and a subcommand's where the words go.
  const hidesShape = (slot: Slot): boolean =>
    hides(slot, SHAPING) ||
    (slot.kind !== "option" && slot.kind !== "list" && hides(slot, ["default", "required", "min", "max"]));
  if (scopes.some(hidesNames) || slots.some(hidesShape)) return false;
  if (own.some((slot) => hides(slot, ["required", "default", "min", "max", "separator"]))) return false;
  if (!code.startsWith("missing")) return true;
  if (scopes.some(({ spec }) => isUnknown(spec, "standalone") || isUnknown(spec, "envPrefix"))) return false;
  const candidates = code === "missingGroup" || code === "missingDependency" ? slots : own;
  return (
    !slots.some(({ kind }) => kind === "configFile") &&
    !candidates.some((slot) => slot.variables.length > 0 || hides(slot, ["env"]))
  );
}
