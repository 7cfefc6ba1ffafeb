import type { CommandSpec } from "../spec/command-spec.js";
import { childScope, entriesOf, rootScope, type Scope } from "../spec/scope.js";
import { enforcedChecks, located, scopesOf } from "./enforce.js";
import { missingTranslations } from "./missing-translations.js";
import { nameStyle } from "./name-style.js";
import { noDuplicateEnv } from "./no-duplicate-env.js";
import { noGreedyList } from "./no-greedy-list.js";
import { noMissingMessages } from "./no-missing-messages.js";
import { noReservedNames } from "./no-reserved-names.js";
import { noUnsatisfiable } from "./no-unsatisfiable.js";
import { noUselessSettings } from "./no-useless-settings.js";
import { positionalOrder } from "./positional-order.js";
import { entrySite, type Check, type Problem } from "./problem.js";
import { requireHelp } from "./require-help.js";
import { validDefault } from "./valid-default.js";
import { validExamples, type Role } from "./valid-examples.js";
import { validMessages } from "./valid-messages.js";

/** The checks of style, which the `strict` preset adds. */
export const strictChecks: readonly Check[] = [requireHelp, nameStyle];

const ownChecks = [
  noMissingMessages,
  validMessages,
  positionalOrder,
  noGreedyList,
  validDefault,
  noUselessSettings,
  noUnsatisfiable,
  noDuplicateEnv,
];

/** The mistakes of one command, in its place in the tree. */
export function checkScope(scope: Scope, role?: Role): Problem[] {
  return [...inContext(scope, role), ...ownChecks.flatMap((check) => check(scope))];
}

/**
 * Every problem of a class, the strict ones too. A subcommand's problem is among them only when it arises under this
 * class, and then stands at its entry.
 */
export function checkCommand(spec: CommandSpec, role?: Role): Problem[] {
  const root = rootScope(spec);
  const brought = entriesOf(root).flatMap((entry) => {
    const child = childScope(root, entry);
    if (!child) return [];
    const alone = new Set(
      scopesOf(rootScope(child.spec)).flatMap((scope) =>
        inContext(scope, "subcommand").map((problem) => keyOf(scope.path, problem)),
      ),
    );
    const at = entrySite(root, entry);
    return scopesOf(child).flatMap((scope) =>
      inContext(scope, role)
        .filter((problem) => !alone.has(keyOf(scope.path.slice(1), problem)))
        .map((problem) => ({ ...problem, ...located(scope, problem), at, within: problem.at })),
    );
  });
  return [...checkScope(root, role), ...strictChecks.flatMap((check) => check(root)), ...brought];
}

/** The checks that depend on what a command inherits. */
function inContext(scope: Scope, role: Role | undefined): Problem[] {
  return [
    ...enforcedChecks.flatMap((check) => check(scope)),
    ...noReservedNames(scope),
    ...validExamples(scope, role),
    ...missingTranslations(scope),
  ];
}

function keyOf(path: readonly string[], { rule, at }: Problem): string {
  return JSON.stringify([path, rule, at.fields.map(({ name }) => name), at.entry?.name, at.setting]);
}
