import { kebabCase } from "@argwise/model";
import { combine, type Change } from "../../edits/edit.js";
import { itemsIn, settingsIn, truthIn, type SourceValue } from "../../flow/source-value.js";
import { ancestorsOf, commandsUnder, type Command, type MemberUse } from "../../model/command.js";
import type { Field, Name } from "../../model/field.js";
import { rename, revalue } from "../../model/rewrite.js";
import { withSetting, withoutField, writtenDefault } from "../common/field-facts.js";
import { holderOf, keysFor, objectWith, perCommand, receiverOf, resultOf, returning, via } from "../common/holders.js";
import type { FieldFacts, Guessing, Holder, LibraryValues, ValueOrigin, ValueSet } from "../values.js";
import { claimOf, expandsCase } from "./scope.js";

const PARSES = /^(argv|parse(Sync|Async)?)$/;
/** The methods that give the parser back. */
const CHAINED =
  /^(add(Help|ShowHidden)Opt|alias|array|boolean|check|choices|coerce|commands?|commandDir|completion|config|conflicts|count|defaults?|demand(Command|Option)?|deprecateOption|describe|detectLocale|env|epilog(ue)?|example|exit(Process)?|fail|global|group|help|hide|implies|locale|middleware|nargs|normalize|number|onFinishCommand|options?|parserConfiguration|pkgConf|positional|recommendCommands|required?|requiresArg|reset(Options)?|scriptName|show[A-Z]\w+|skipValidation|strict(Commands|Options)?|string|update(Locale|Strings)|usage(Configuration)?|version|wrap)$/;
const TYPES = ["string", "number", "boolean", "array", "count"];

export const values: LibraryValues = { origins, facts, guessing };

function guessing(command: Command): Guessing | undefined {
  if (configured(command, "unknown-options-as-args", false) !== false) return undefined;
  return { restKey: "_", advice: 'Declare it with the type "boolean".', negates: !!isNegating(command) };
}

function isNegating(command: Command): boolean | undefined {
  return configured(command, "boolean-negation", true) && !configured(command, "negation-prefix", false);
}

function lineOf(command: Command): Command[] {
  return [command, ...ancestorsOf(command)];
}

function origins(command: Command): ValueOrigin[] {
  const holder = ownValuesOf(command);
  const parser = parserOf(command);
  const parses = command.uses.filter(({ name }) => PARSES.test(name));
  const parameter = ({ value: callee }: SourceValue, index: number, merges = false): ValueOrigin => ({
    kind: "parameter",
    callee,
    index,
    holder,
    merges,
  });
  const uses = lineOf(command).flatMap((each) => each.uses);
  const argumentsOf = (method: string, index: number): SourceValue[] =>
    uses.flatMap(({ name, args }) => (name === method ? itemsIn(args?.[index]) : []));
  const callbacks = parses.flatMap(({ args }) => args?.slice(1) ?? []);
  const hasUnseen =
    command.unread.some(({ kind }) => kind === "command") || callbacks.some(({ value }) => value.kind !== "function");
  return [
    ...parses.map((use) => resultOf(use, use === parses.at(-1) ? lastValuesOf(command) : allValuesOf(command))),
    ...command.uses.flatMap((use) => receiverOf(use, parser)),
    ...command.handlers.map((handler) => parameter(handler, 0)),
    ...[...argumentsOf("middleware", 0), ...argumentsOf("command", 4)].map((middleware) =>
      parameter(middleware, 0, true),
    ),
    ...argumentsOf("check", 0).map((check) => parameter(check, 0)),
    ...callbacks.map((callback): ValueOrigin => ({ ...parameter(callback, 1), holder: allValuesOf(command) })),
    ...(hasUnseen ? [{ kind: "unseen" as const, holder }] : []),
  ];
}

/** What a command's handler gets. */
const ownValuesOf = perCommand((command) => holderOf(valuesOf(command, lineOf(command))));

/** What a parse gives: the values of whichever command it reaches. */
const allValuesOf = perCommand((command) =>
  holderOf(valuesOf(command, [...commandsUnder(command), ...ancestorsOf(command)])),
);

/** What the last parse gives. An option that is declared after it takes no part. */
const lastValuesOf = perCommand((command): Holder => {
  const { uses, options } = command;
  const last = uses.findLastIndex(({ name }) => PARSES.test(name));
  const isAfter = ({ joined }: Field): boolean =>
    uses.findIndex(({ node, branch }) => node === joined.node && !branch) > last && !uses[last]?.branch;
  const late = options.filter(isAfter);
  const all = allValuesOf(command).values!;
  if (late.length === 0 || command.parent || command.isExported) return allValuesOf(command);
  const keys = new Map([...all.keys].filter(([, fields]) => !fields.some((field) => late.includes(field))));
  const elsewhere: ValueSet["elsewhere"] = (key) => {
    const [field] = all.keys.get(key) ?? [];
    return field && { field, isPartlySet: true, advice: "Parse after the options are declared." };
  };
  return holderOf({ ...all, keys, elsewhere });
});

const parserOf = perCommand((command): Holder => {
  const holder = lastValuesOf(command);
  const elsewhere: ValueSet["elsewhere"] = (key) => {
    const [field] = allValuesOf(command).values?.keys.get(key) ?? [];
    const advice = "This is yargs' parser. The values are what its `parse()` gives.";
    return field && { field, advice, redirect: command.isParsed ? undefined : via(".parse()") };
  };
  const members = objectWith({ parsed: objectWith({ argv: holder }) });
  const parser: Holder = {
    isParser: true,
    contents: holder.contents,
    values: { command, keys: new Map(), others: "unknown", elsewhere },
    member: (name) =>
      CHAINED.test(name) ? chained : PARSES.test(name) ? results[name === "argv" ? 0 : 1] : members.member?.(name),
  };
  const chained: Holder = { returns: parser, contents: [] };
  // The reading has found the parses, unless the parser leaves its sight.
  const later = command.isParsed ? { contents: [] } : allValuesOf(command);
  const results = [later, returning(later)];
  return parser;
});

function valuesOf(command: Command, commands: readonly Command[]): ValueSet {
  const fields = commands.flatMap(({ options, positionals, implied }) => [...options, ...positionals, ...implied]);
  const root = lineOf(command).at(-1)!;
  const isOpen = !root.isParsed || commands.some(({ extent, unread }) => extent === "open" || unread.length > 0);
  // These bring values under any name.
  const hasOthers = commands.some(
    ({ uses, options }) =>
      uses.some(({ name }) => /^(env|config|pkgConf)$/.test(name)) ||
      options.some(({ settings }) => settings?.has("config")),
  );
  return {
    command,
    keys: keysFor(fields, ["_", "$0", "--", "help", "version"], (field) => keysOf(field, command)),
    others: isOpen ? "unknown" : isStrict(command) && !hasOthers ? "none" : "passed",
  };
}

function isStrict(command: Command): boolean {
  const isChoice = ({ name }: MemberUse): boolean => name === "strict" || name === "strictOptions";
  const choices = [...commandsUnder(command), ...ancestorsOf(command)].flatMap(({ uses }) => uses.filter(isChoice));
  const isOwn = lineOf(command).some(({ uses }) => uses.some(isChoice));
  return isOwn && choices.every(({ args, branch }) => !branch && truthIn(args?.[0], true));
}

/** A setting of `parserConfiguration()`. Undefined when source does not show it. */
function configured(command: Command, name: string, absent: boolean): boolean | undefined {
  const configuration = lineOf(command)
    .map(({ settings }) => settings.get("parserConfiguration"))
    .find(Boolean);
  if (!lineOf(command).at(-1)!.isParsed || (configuration && configuration.value.kind !== "object")) return undefined;
  return truthIn(settingsIn(configuration).get(name), absent);
}

/** yargs sets every name of an option, in camel case and with dashes. `--no-x` sets `x`, and `--a.b` a member of `a`. */
function keysOf({ key, names, label, settings }: Field, command: Command): string[] {
  const written = [
    key ?? "",
    ...names.map(({ at }) => at.text),
    ...(label.includes("|") ? label.match(/[\w-]+/g)! : []),
  ];
  const all = written.map((name) => name.replace(/^-+(?=.)/, "").split(".")[0]!);
  if (!settings?.has("nargs")) all.push(...all.flatMap((name) => /^no-(.+)/.exec(name)?.[1] ?? []));
  if (!expandsCase(command)) return all;
  const keys = all.flatMap((name) => [claimOf(name), name, ...(name.length > 1 ? [kebabCase(name)] : [])]);
  return configured(command, "strip-dashed", false) ? keys.filter((name) => !name.includes("-")) : keys;
}

function facts(field: Field, command: Command): FieldFacts {
  const { settings, names } = field;
  const [type, coerce, nargs] = ["type", "coerce", "nargs"].map((name) => settings?.get(name));
  const lostNegation = isNegating(command) ? names.find(({ spelling }) => spelling.startsWith("--no-")) : undefined;
  const positive = lostNegation && claimOf(lostNegation.spelling.slice("--no-".length));
  const hasPositive = [...command.options, ...command.inherited].some((other) =>
    other.names.some(({ claim }) => claim === positive),
  );
  return {
    actsAlone: !!coerce || !!settings?.has("config") || !!lostNegation || !!settings?.has("skipValidation"),
    absent: coerce ? undefined : writtenDefault(field),
    mayBeUndefined: !coerce && field.type !== "count" && command.options.includes(field),
    textDefaultGives: field.type === "boolean" && !coerce ? "true" : undefined,
    lostNegation,
    negationIs: hasPositive ? "declared" : isStrict(command) ? "refused" : undefined,
    staysText: field.type === "string" && !coerce,
    converter: coerce,
    typeSetting: type && {
      at: type,
      known: TYPES,
      effect: "yargs ignores it, and guesses the type from what is typed.",
    },
    edits: {
      remove: () => withoutField(field),
      deprecate: () => withSetting(field, "deprecated", true),
      declarePositive: () => lostNegation && declarePositive(field, lostNegation),
      takeValue: () => (nargs ? revalue(nargs, 1) : type && withSetting(field, "type", "string")),
      makeSwitch: () => type && withSetting(field, "type", "boolean"),
    },
  };
}

function declarePositive(field: Field, { at }: Name): Change {
  if (field.names.length > 1) return undefined;
  return combine(rename(at, at.text.replace(/^-*no-/, "")), withSetting(field, "default", true));
}
