import type { RuleInfo } from "../api.js";
import { nameStyle } from "./name-style.js";
import { noConflictingPositionals } from "./no-conflicting-positionals.js";
import { noDuplicateEnv } from "./no-duplicate-env.js";
import { noDuplicateNames } from "./no-duplicate-names.js";
import { noEarlyRead } from "./no-early-read.js";
import { noGreedyList } from "./no-greedy-list.js";
import { noMisplacedField } from "./no-misplaced-field.js";
import { noMissingMessages } from "./no-missing-messages.js";
import { noReservedNames } from "./no-reserved-names.js";
import { noUnsatisfiable } from "./no-unsatisfiable.js";
import { noUselessSettings } from "./no-useless-settings.js";
import { positionalOrder } from "./positional-order.js";
import { requireHelp } from "./require-help.js";
import type { Rule } from "./rule.js";
import { validDefault } from "./valid-default.js";
import { validExamples } from "./valid-examples.js";
import { validInvocations } from "./valid-invocations.js";
import { validMessages } from "./valid-messages.js";
import { validNames } from "./valid-names.js";
import { validReferences } from "./valid-references.js";
import { noUndeclaredRead } from "./no-undeclared-read.js";
import { noUnusedOption } from "./no-unused-option.js";
import { noShadowedOption } from "./no-shadowed-option.js";
import { validNegation } from "./valid-negation.js";
import { validConversion } from "./valid-conversion.js";
import { noDeadFallback } from "./no-dead-fallback.js";

export const implementations: readonly Rule[] = [
  noDuplicateNames,
  noConflictingPositionals,
  noMissingMessages,
  validMessages,
  validNames,
  noReservedNames,
  positionalOrder,
  noGreedyList,
  validDefault,
  noUselessSettings,
  validReferences,
  noUnsatisfiable,
  noDuplicateEnv,
  validExamples,
  validInvocations,
  noEarlyRead,
  noMisplacedField,
  noUndeclaredRead,
  noUnusedOption,
  noShadowedOption,
  validNegation,
  validConversion,
  noDeadFallback,
  requireHelp,
  nameStyle,
];

/** Every rule. Presets, links and editor settings derive from this list. */
export const rules: readonly RuleInfo[] = /* @__PURE__ */ implementations.map(
  ({ id, level, description, fixable }) => ({
    id,
    level,
    description,
    fixable: fixable ?? false,
  }),
);
