import { layoutOf } from "@argwise/model";
import type { Fix } from "../../../api.js";
import { suggestion } from "../../../edits/edit.js";
import { moveBefore } from "../../../edits/moves.js";
import { isWithin } from "../../../syntax/nodes.js";
import { ownFieldAt, type ClassProblem } from "../attribution.js";
import { ownFields, type DeclaredClass, type DeclaredField } from "../declared.js";
import { changeBuilders } from "./imports.js";
import { changeSettings } from "./settings.js";
import { namesIn } from "./wording.js";

/** The ways to part two positionals, or a positional and a subcommand. */
export function positionalFixes({ problem: { kind, at, other }, owner }: ClassProblem): (Fix | undefined)[] {
  const [later, first] = [ownFieldAt(at, owner), ownFieldAt(other, owner)];
  const positional = [later, first].find((field) => field && field.spec.kind !== "subcommand");
  const isSubcommandLast = kind === "beside-subcommand" && later?.spec.kind === "subcommand";
  const isAfterOpen = kind === "after-open" || kind === "second-open";
  const afterEnd = kind === "second-open" && later && !layoutOf(owner.spec).afterEnd ? takeAfterEnd(later) : undefined;
  const isPassedOn = !!later && PASSED_ON.test(later.spec.name);
  return [
    isPassedOn ? afterEnd : undefined,
    positional && makeNamed(isSubcommandLast ? positionalsBefore(later, owner) : [positional]),
    isAfterOpen && first ? bound(first) : undefined,
    kind === "after-open" && later && first ? move(later, first) : undefined,
    isPassedOn ? undefined : afterEnd,
  ];
}

/** Names of a list that a program hands to another one, which users write after `--`. */
const PASSED_ON = /arg[sv]|arguments|pass|forward|extra|raw|^rest$|^c(omman|m)d$/i;

function takeAfterEnd({ spec, settings }: DeclaredField): Fix | undefined {
  return suggestion(`Give "${spec.name}" the arguments after --`, changeSettings(settings, { afterEnd: "true" }));
}

/** The positionals before a subcommand share one finding, which stays while any of them does. */
function positionalsBefore(subcommand: DeclaredField, owner: DeclaredClass): DeclaredField[] {
  const fields = ownFields(owner);
  const isPositional = ({ spec }: DeclaredField): boolean =>
    spec.kind === "positional" || (spec.kind === "rest" && !spec.settings.afterEnd);
  return fields.slice(0, fields.indexOf(subcommand)).filter(isPositional);
}

function makeNamed(fields: DeclaredField[]): Fix | undefined {
  const [first, second] = fields;
  if (!first || fields.some(({ call, settings }) => !isWithin(call, settings.holder))) return undefined;
  const builderFor = ({ spec }: DeclaredField): string => (spec.kind === "rest" ? "list" : "option");
  const settings = fields.map(({ spec, settings }) => {
    const { required, default: fallback } = spec.settings;
    const isImplied = spec.kind !== "rest" && required === undefined && fallback === undefined;
    const leftover = required === false ? "required" : "afterEnd";
    return changeSettings(settings, isImplied ? { required: "true" } : { [leftover]: undefined });
  });
  return suggestion(
    `Make ${namesIn(fields)} ${second ? "named options" : `a named ${builderFor(first)}()`}`,
    changeBuilders(new Map(fields.map((field) => [field.call, builderFor(field)])), first.owner.env),
    ...settings,
  );
}

function bound({ spec, settings }: DeclaredField): Fix | undefined {
  const { min = 1, default: fallback } = spec.settings;
  const max = Math.max(min, 1, Array.isArray(fallback) ? fallback.length : 0);
  const title = `Limit "${spec.name}" to ${max === 1 ? "one argument" : `${max} arguments`}`;
  return suggestion(title, changeSettings(settings, { max: String(max) }));
}

function move(later: DeclaredField, first: DeclaredField): Fix | undefined {
  const title = `Move "${later.spec.name}" before "${first.spec.name}"`;
  return suggestion(title, moveBefore(later.settings.holder, first.settings.holder));
}
