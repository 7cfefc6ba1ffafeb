import { nearest } from "../messages/nearest.js";
import { isUnknown, type CommandSpec, type FieldSpec } from "../spec/command-spec.js";
import type { Scope } from "../spec/scope.js";
import { builderSettings, commandSettingNames, helpSettingNames } from "../spec/setting-names.js";
import { defaultSyntax, presets } from "../spec/syntax.js";
import { siteOf, type Problem, type Site } from "./problem.js";
import { hint } from "./valid-references.js";

const rule = "no-useless-settings";

/** What other parsers call our settings. */
const SYNONYMS = new Map(
  Object.entries({
    description: "help",
    describe: "help",
    alias: "aliases",
    char: "short",
    minimum: "min",
    maximum: "max",
    defaultValue: "default",
    demandOption: "required",
  }),
);

/** Kinds: `required-default`, `message`, `takes-next`, `optional-default`, `unknown-setting` and `unknown-preset`. */
export function noUselessSettings(scope: Scope): Problem[] {
  const { settings } = scope.spec;
  const site = siteOf(scope, undefined);
  const syntax = typeof settings.syntax === "object" ? settings.syntax : undefined;
  const problems = [
    ...strangers(settings, commandSettingNames, "command()", site),
    ...strangers(settings.help, helpSettingNames, "`help`", { ...site, setting: ["help"] }),
    ...strangers(syntax, ["preset", ...Object.keys(defaultSyntax)], "`syntax`", { ...site, setting: ["syntax"] }),
    ...fieldsIn(scope.spec, []).flatMap((fields) => checkField(siteOf(scope, { fields }))),
  ];
  const subject = syntax ? syntax.preset : settings.syntax;
  if (typeof subject === "string" && !Object.hasOwn(presets, subject)) {
    const suggestion = nearest(subject, Object.keys(presets));
    const at = { ...site, setting: syntax ? ["syntax", "preset"] : ["syntax"] };
    problems.push({
      rule,
      kind: "unknown-preset",
      message: `There is no preset "${subject}".${hint(suggestion)}`,
      at,
      subject,
      suggestion,
    });
  }
  return problems;
}

/** The way to every field, the `include()` ones too. */
export function fieldsIn(spec: CommandSpec | undefined, groups: FieldSpec[]): FieldSpec[][] {
  return spec?.fields.flatMap((field) => [[...groups, field], ...fieldsIn(field.included, [...groups, field])]) ?? [];
}

function checkField(site: Site): Problem[] {
  const field = site.fields.at(-1)!;
  const { kind, settings, name } = field;
  const own = builderSettings[kind];
  const problems = strangers(settings, own, `${kind}()`, site);
  if (settings.required === true && settings.default !== undefined && own.includes("required")) {
    const loser = kind === "subcommand" ? "`required` has no effect" : "the default is never used";
    const message = `\`${name}\` is required and has a default, so ${loser}.`;
    problems.push({
      rule,
      kind: "required-default",
      message,
      at: { ...site, setting: ["required"] },
      other: { ...site, setting: ["default"] },
    });
  }
  const isMisspelled = problems.some(({ suggestion }) => suggestion === "validate");
  if (
    settings.message !== undefined &&
    !settings.validate &&
    !isUnknown(field, "validate") &&
    own.includes("message") &&
    !isMisspelled
  ) {
    const message = `\`${name}\` has a \`message\` but no \`validate\`, so it is never shown.`;
    problems.push({ rule, kind: "message", message, at: { ...site, setting: ["message"] } });
  }
  if (kind === "option" && settings.takesNext && settings.implicit === undefined && !isUnknown(field, "implicit")) {
    const message = `\`${name}\` has no \`implicit\` value, so it always takes the next argument and \`takesNext\` has no effect.`;
    problems.push({ rule, kind: "takes-next", message, at: { ...site, setting: ["takesNext"] } });
  }
  if (kind === "flag" && settings.optional && typeof settings.default === "boolean") {
    const message = `\`${name}\` is optional and has a default, so it is never undefined.`;
    problems.push({ rule, kind: "optional-default", message, at: { ...site, setting: ["optional"] } });
  }
  return problems;
}

function strangers(settings: unknown, known: readonly string[], owner: string, site: Site): Problem[] {
  const keys = settings && typeof settings === "object" ? Object.keys(settings) : [];
  return unknownSettings(keys, known, owner).map((problem) => ({
    ...problem,
    at: { ...site, setting: [...site.setting, problem.subject] },
  }));
}

/** Whether any builder has a setting. */
export function isFieldSetting(key: string): boolean {
  return fieldSettingNames().includes(key);
}

function fieldSettingNames(): string[] {
  return Object.values(builderSettings).flat();
}

/** The keys that are none of the `known` settings of a function or object. */
export function unknownSettings(
  keys: readonly string[],
  known: readonly string[],
  owner: string,
): (Omit<Problem, "at"> & { subject: string })[] {
  const free = known.filter((name) => !keys.includes(name));
  return keys.flatMap((subject) => {
    if (known.includes(subject)) return [];
    // Another builder's setting is no misspelling: `required` on a flag does not mean `requires`.
    const meant = SYNONYMS.get(subject) ?? nearest(subject, [...free, ...fieldSettingNames()]);
    const suggestion = free.find((name) => name === meant);
    const message = `${owner} has no setting "${subject}", so it has no effect.${hint(suggestion)}`;
    return { rule, kind: "unknown-setting", message, subject, suggestion };
  });
}
