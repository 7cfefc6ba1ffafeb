import {
  builderSettings,
  commandSettingNames,
  isFieldSetting,
  type FieldKind,
  type FieldSettings,
  type Site,
} from "@argwise/model";
import type { Fix } from "../../../api.js";
import { combine, suggestion, type Change } from "../../../edits/edit.js";
import { appendItems } from "../../../edits/lists.js";
import { topOf } from "../../../evaluate/env.js";
import { stringOf, truthOf, type Member } from "../../../evaluate/value.js";
import { nearMatch } from "../../../model/near-match.js";
import { isWithin, textOf, unwrap } from "../../../syntax/nodes.js";
import { madeBy } from "../builders.js";
import { declaredFields, memberAt, slotAt, type DeclaredField } from "../declared.js";
import { settingsAt } from "../places.js";
import { isTypeMaker } from "../value-types.js";
import { changeBuilders, mentionLike } from "./imports.js";
import { renameSettingAt } from "./lists.js";
import { changeSettings, codeOf, removeSetting } from "./settings.js";

/** What other parsers call our settings, beyond the names that the runtime's check knows. */
const NAMES: Partial<Record<keyof FieldSettings, string[]>> = {
  help: ["desc", "summary", "doc"],
  short: ["shortFlag", "shorthand", "abbr"],
  env: ["envVar", "envvar", "environment"],
  conflicts: ["exclusive", "conflictsWith"],
  requires: ["dependsOn", "implies"],
  required: ["demand", "mandatory", "isRequired"],
  separator: ["delimiter"],
  arity: ["nargs"],
  negatable: ["allowNo", "allowNegative"],
  implicit: ["preset"],
  valueName: ["metavar", "placeholder", "helpValue", "valueHint"],
  group: ["helpGroup"],
  validate: ["validator"],
};

/** Switches of other parsers that ask for another builder here. */
const BUILDERS: [setting: RegExp, from: FieldKind, to: FieldKind][] = [
  [/^(multiple|array|isMultiple|variadic)$/, "option", "list"],
  [/^(multiple|array|isMultiple|variadic)$/, "positional", "rest"],
  [/^(count|multiple)$/, "flag", "counter"],
  [/^count$/, "option", "counter"],
  [/^boolean$/, "option", "flag"],
];

/** For a setting that a builder lacks: how argwise says what another parser means by it. */
export function translations({ fields, setting }: Site): (Fix | undefined)[] {
  const field = setting.length === 1 ? declaredFields.get(fields.at(-1)!) : undefined;
  const member = field && memberAt(field.settings, setting);
  if (!member || !isWithin(member, field.settings.holder)) return [];
  const key = String(setting[0]);
  const { kind, settings } = field.spec;
  const isFree = (name: keyof FieldSettings): boolean => builderSettings[kind].includes(name) && !(name in settings);
  const isOn = truthOf(member.value()) === true;
  const instead = (name: keyof FieldSettings, code: string): Fix | undefined =>
    isFree(name)
      ? suggestion(`Use "${name}: ${code}"`, changeSettings(field.settings, { [key]: undefined, [name]: code }))
      : undefined;

  const letter = key === "alias" ? stringOf(member.value())?.replace(/^-(?=.)/, "") : undefined;
  if (letter?.length === 1 && isFree("short")) return [instead("short", codeOf(field.settings, letter))];
  const name = (Object.keys(NAMES) as (keyof FieldSettings)[]).find((ours) => NAMES[ours]!.includes(key));
  if (name && isFree(name))
    return [suggestion(`Change it to "${name}"`, renameSettingAt(field.settings, setting, name))];
  if (/^(choices|options|enum)$/.test(key) && isFree("type")) return [useChoice(field, key, member)];
  if (key === "min" || key === "max") return [suggestion(`Move "${key}" into the type`, moveBound(field, key, member))];
  if (key === "required" && isOn && (kind === "list" || kind === "rest")) return [instead("min", "1")];
  if (key === "optional" && isOn && kind === "positional") return [instead("required", "false")];
  const [, , builder] = BUILDERS.find(([pattern, from]) => isOn && from === kind && pattern.test(key)) ?? [];
  return builder ? [useBuilder(field, key, builder)] : [];
}

/** For a setting that is no typo: a longer or shorter form of one that is not there yet. */
export function nearSetting(site: Site): Fix | undefined {
  const { fields, setting, command } = site;
  const [key, deeper] = setting;
  const field = fields.at(-1);
  const written = settingsAt(site);
  if (!written || typeof key !== "string" || deeper || isFieldSetting(key)) return undefined;
  const known: readonly string[] = field ? builderSettings[field.kind] : commandSettingNames;
  const meant = nearMatch(
    key,
    known.filter((name) => !(name in (field ?? command).settings)),
  );
  return meant ? suggestion(`Change it to "${meant}"`, renameSettingAt(written, setting, meant)) : undefined;
}

/** For `type: "number"` or `type: Number`: how argwise says that. `name` is in lower case. */
export function useValueType(field: DeclaredField, name: string): Fix | undefined {
  const { spec, call, settings, owner } = field;
  if (name === "string") return suggestion('Remove "type", since text is the default', removeSetting(settings, "type"));
  if (spec.kind === "option" && name === "boolean") return useBuilder(field, "type", "flag");
  if (spec.kind === "option" && name === "array") return useBuilder(field, "type", "list");
  const mention =
    isTypeMaker(name) && call.node.type === "CallExpression" && mentionLike(call.node, name, topOf(owner.env));
  if (!mention || !isWithin(call, settings.holder)) return undefined;
  return suggestion(`Use "type: ${name}()"`, mention.edits, changeSettings(settings, { type: `${mention.text}()` }));
}

function useChoice({ call, settings, owner }: DeclaredField, key: string, { node, file }: Member): Fix | undefined {
  const mention = call.node.type === "CallExpression" && mentionLike(call.node, "choice", topOf(owner.env));
  if (!mention || !isWithin(call, settings.holder)) return undefined;
  const list = unwrap(node);
  const text = textOf({ node: list, file });
  const items = list.type === "ArrayExpression" ? text.slice(1, -1) : text;
  const change = changeSettings(settings, { [key]: undefined, type: `${mention.text}(${items})` });
  return suggestion('Use "type: choice(…)"', mention.edits, change);
}

/** `option({ type: integer(), min: 1 })`. */
function moveBound({ settings }: DeclaredField, key: string, { property, file }: Member): Change {
  const type = slotAt(settings, ["type"])?.value();
  if (type?.kind !== "call" || !/^(integer|number)$/.test(madeBy(type) ?? "")) return undefined;
  const [bounds] = type.args.items;
  const own = bounds?.value();
  if (!isWithin(type, settings.holder) || (own && (own.kind !== "object" || own.members.has(key)))) return undefined;
  const entry = textOf({ node: property, file });
  return combine(
    bounds ? appendItems(bounds, [entry]) : appendItems(type, [`{ ${entry} }`]),
    removeSetting(settings, key),
  );
}

function useBuilder({ spec, call, settings, owner }: DeclaredField, key: string, builder: FieldKind): Fix | undefined {
  const kept = Object.keys(spec.settings).filter((name) => name !== key);
  const fits = kept.every((name) => (builderSettings[builder] as string[]).includes(name));
  if (!fits || !isWithin(call, settings.holder)) return undefined;
  return suggestion(
    `Use ${builder}()`,
    changeBuilders(new Map([[call, builder]]), owner.env),
    removeSetting(settings, key),
  );
}
