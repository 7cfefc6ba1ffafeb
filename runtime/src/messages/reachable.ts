import { helpPage } from "../help/page.js";
import { isUnknown } from "../spec/command-spec.js";
import type { Slot } from "../spec/layout.js";
import { lineageOf, type Scope } from "../spec/scope.js";
import { capacityOf, isList, isPositional, isRequired, takesValue } from "../spec/slot-traits.js";
import { isText, type TypeKind, type ValueType } from "../values/value-type.js";
import type { MessageKey } from "./default-messages.js";
import { speaker } from "./translate.js";

type Keys = (MessageKey | false | undefined | Keys)[];

const FILE_FAULTS: Keys = [
  "inputTooLarge",
  "notFound",
  "notAFile",
  "unreadable",
  "undecodable",
  "tooManyBytes",
  "tooDeep",
];

const REASONS: Record<TypeKind, (type: ValueType<unknown>) => Keys> = {
  string: () => [],
  integer: () => ["expectedInteger", "tooSmall", "tooLarge"],
  number: ({ min, max }) => [
    "expectedNumber",
    "commaInNumber",
    min !== undefined && "tooSmall",
    max !== undefined && "tooLarge",
  ],
  bigint: () => ["expectedInteger"],
  url: () => ["expectedUrl"],
  boolean: () => ["expectedBoolean"],
  choice: () => ["expectedChoice", "didYouMean"],
  date: ({ pattern }) => [pattern ? "expectedFormat" : "expectedDate", "noSuchDate"],
  duration: ({ pattern }) => [pattern ? "expectedFormat" : "expectedDuration"],
  file: ({ mustExist }) => ["expectedPath", mustExist && ["notFound", "notAFile", "unreadable"]],
  directory: ({ mustExist }) => ["expectedPath", mustExist && ["notFound", "notADirectory", "unreadable"]],
  custom: ({ expected }) => [expected ? "expectedCustom" : "invalidValue"],
  schema: () => ["notAccepted"],
};

/**
 * The messages that one command can print, without its subcommands'. What source does not show adds none, and
 * neither does a `config` or `syntax` that a call passes.
 */
export function reachableMessages(scope: Scope): Set<MessageKey> {
  const { layout, syntax, targets } = scope;
  const lineage = lineageOf(scope);
  const knows = (setting: string): boolean => !lineage.some(({ spec }) => isUnknown(spec, setting));
  const hasConfig = lineage.some(({ layout }) => layout.options.some(({ kind }) => kind === "configFile"));
  const last = layout.positionals.at(-1);
  const isBounded =
    !layout.subcommand && !layout.partial && layout.positionals.every((slot) => capacityOf(slot) < Infinity);
  const relates = (...kinds: string[]): boolean => layout.relations.some(({ kind }) => kinds.includes(kind));
  const keys: Keys = [
    "usageHeading",
    knows("helpNames") && targets.some(({ special }) => special === "help") && "seeHelp",
    !!scope.spec.settings.examples?.length && "examplesHeading",
    lineage.some(({ spec }) => spec.settings.help?.onError === "help") && "errorsHeading",
    knows("syntax") && [
      (syntax.unknown === "error" || !!layout.subcommand) && ["unknownOption", "didYouMean"],
      syntax.abbreviations && "ambiguousOption",
      syntax.responseFiles && ["responseFile", "unclosedQuote", "includeCycle", "tooManyFiles", FILE_FAULTS],
      targets.some(
        ({ slot, negated, takesValue }) => !takesValue && (slot?.kind !== "flag" || negated || !syntax.flagSeparators),
      ) && "unexpectedValue",
    ],
    knows("syntax") &&
      (syntax.unknown === "error" || !!layout.subcommand) &&
      lineage.some((above) => above !== scope && above.layout.options.some(isLocal)) &&
      "belongsBefore",
    !!layout.subcommand && ["unknownCommand", "didYouMean"],
    isBounded && (last?.kind === "rest" ? "tooManyValues" : "unexpectedArgument"),
    relates("conflicts", "oneOf") && "conflictingOptions",
    relates("requires") && "missingDependency",
    relates("oneOf", "anyOf") && "missingGroup",
    hasConfig && ["unknownOption", "didYouMean", "invalidValue", "expectedObject", "expectedSingle"],
    targets.map(({ slot }) => slot && keysOfOption(slot, scope, knows("syntax"))),
    layout.slots.map((slot) => keysOfField(slot, scope, hasConfig)),
  ];
  // A message that has a neutral form leaves no gap. The default subcommand answers for its own rows.
  const record = (key: MessageKey, _?: object, neutral?: string): string => (
    keys.push(neutral === undefined && key),
    ""
  );
  const help = Object.assign({}, ...lineage.map(({ spec }) => spec.settings.help)) as object;
  helpPage(scope, Object.assign(record, { own: speaker([]).own }), help, false);
  return new Set((keys as unknown[]).flat(Infinity).filter(Boolean) as MessageKey[]);
}

function isLocal({ settings, field }: Slot): boolean {
  return !settings.global && !isUnknown(field, "global");
}

/** What can go wrong in typing an option, which may be a parent's. */
function keysOfOption(slot: Slot, { syntax }: Scope, knowsSyntax: boolean): Keys {
  const { arity } = slot;
  if (!takesValue(slot) || !arity || (slot.kind === "option" && isUnknown(slot.field, "implicit"))) return [];
  const takesSeveral = typeof arity === "number" && arity > 1;
  return ["missingValue", takesSeveral ? "valuesPerUse" : knowsSyntax && !syntax.greedyValues && "joinValue"];
}

function keysOfField(slot: Slot, scope: Scope, hasConfig: boolean): Keys {
  const { kind, settings, type, variables, field } = slot;
  const { syntax } = scope;
  const knowsSyntax = !lineageOf(scope).some(({ spec }) => isUnknown(spec, "syntax"));
  const required =
    isRequired(slot) && (kind === "option" || !["required", "default"].some((key) => isUnknown(field, key)));
  const isSet = hasConfig || variables.length > 0;
  const reasons = (
    kind === "flag"
      ? [(isSet || (knowsSyntax && syntax.flagSeparators) || !!settings.global) && "expectedBoolean"]
      : kind === "counter"
        ? [isSet && ["expectedInteger", "tooSmall", "tooLarge"]]
        : [
            REASONS[type.kind](type),
            kind === "map" && "expectedPair",
            settings.secret && type.kind === "custom" && !type.expected && "notAccepted",
          ]
  ) as unknown[];
  return [
    reasons.flat(Infinity).some(Boolean) && ["invalidValue", reasons as Keys],
    required && (kind === "subcommand" ? "missingCommand" : isPositional(slot) ? "missingPositional" : "missingOption"),
    !!settings.validate && [
      "validationFailed",
      settings.message === undefined && !isUnknown(field, "message") && "notAccepted",
    ],
    (kind === "option" || kind === "configFile") && knowsSyntax && syntax.repeats === "error" && "duplicateOption",
    isList(slot) && settings.min! > (hasConfig ? 0 : 1) && "tooFewValues",
    settings.max !== undefined && (kind !== "rest" || hasConfig || settings.afterEnd) && "tooManyValues",
    !!settings.deprecated && "deprecated",
    kind === "configFile" && ["configFile", "invalidJson", "duplicateKey", FILE_FAULTS],
    hasConfig && isList(slot) && "expectedList",
    hasConfig && takesValue(slot) && isText(type) && !isUnknown(field, "type") && "expectedText",
  ];
}
