import { combine, replace, type Change } from "../../edits/edit.js";
import { exportPath, isOpaque, isUndefined, stringOf, type CallValue } from "../../evaluate/value.js";
import { unwrap } from "../../syntax/nodes.js";
import type { Command } from "../../model/command.js";
import type { DraftFinding } from "../../model/draft-finding.js";
import type { Field, Name, Positional } from "../../model/field.js";
import { fixedTogether, misnamed } from "../common/misnamed.js";
import { misspelledSettings, type Vocabulary } from "../common/misspelled.js";
import { isShared } from "../../flow/source-ref.js";
import { addSetting, drop, dropWord, methodNameOf, revalue } from "../../model/rewrite.js";
import {
  isComplete,
  numberIn,
  settingsIn,
  textIn,
  trailInto,
  truthIn,
  wordsIn,
  sourceValue,
} from "../../flow/source-value.js";
import type { Setting, SourceText, SourceValue } from "../../flow/source-value.js";

const VOCABULARY: Vocabulary = {
  library: "clipanion",
  settings: ["arity", "description", "env", "hidden", "name", "required", "tolerateBoolean", "validator"],
};

/** Which of `Option`'s functions made a value. */
export function builderOf({ value }: SourceValue): string | undefined {
  if (value.kind !== "call") return undefined;
  return /^Option\.(String|Boolean|Counter|Array|Rest|Proxy)$/.exec(exportPath(value.callee, "clipanion") ?? "")?.[1];
}

export function addField(command: Command, source: Setting, builder: string): void {
  const call = source.value as CallValue;
  const args = call.args.items.map((item) => sourceValue(item, trailInto(source)));
  const { key } = source;
  const settings = settingsIn(args.at(-1));
  const field: Field = {
    key: key.text,
    label: `\`${key.text}\``,
    site: key,
    joined: key,
    branch: undefined,
    names: [],
    type: typeOf(builder, settings.get("validator")),
    valueName: textIn(settings.get("name"))?.text,
    help: textIn(settings.get("description"))?.text,
    hidden: truthIn(settings.get("hidden"), false),
    settings,
  };
  command.findings.push(...misspelledSettings(settings, VOCABULARY));
  const [first] = args;
  const isNamed =
    builder === "String" ? stringOf(first?.value) !== undefined || args.length > 1 : !/Rest|Proxy/.test(builder);
  if (isNamed) command.options.push(optionOf(field, builder, args, command.findings));
  else if (builder === "String" && first && isOpaque(first.value)) command.unread.push({ at: key, kind: "option" });
  else command.positionals.push(positionalOf(field, builder, source, first));
}

function typeOf(builder: string, validator: SourceValue | undefined): string | undefined {
  if (builder === "Boolean") return "boolean";
  if (builder === "Counter") return "count";
  if (!validator) return "string";
  const name = validator.value.kind === "call" ? exportPath(validator.value.callee, "typanion") : undefined;
  return name === "isNumber" ? "number" : name === "isEnum" || name === "isString" ? "string" : undefined;
}

function optionOf(
  field: Field,
  builder: string,
  [first, second, third]: SourceValue[],
  findings: DraftFinding[],
): Field {
  const descriptor = textIn(first);
  const words = descriptor ? wordsIn(descriptor, /[^,]+/g) : [];
  const source = second?.value.kind === "object" && !third ? second : third;
  const isSwitch = /Boolean|Counter/.test(builder);
  const fallback = second === source ? undefined : second;
  const settings = settingsIn(source);
  findings.push(...fixedTogether(words.flatMap((at) => faultOf(at) ?? [])));
  const names = words.flatMap((at): Name[] => {
    const remove = words.length > 1 ? () => dropWord(at, words) : undefined;
    return faultOf(at) ? [] : [{ spelling: at.text, claim: at.text, at, role: remove ? "alias" : "main", remove }];
  });
  const takesNoValue = isSwitch || truthIn(settings.get("tolerateBoolean"), isComplete(source) ? false : undefined);
  const negated = names.filter(({ claim }) => takesNoValue && /^--(?!no-)/.test(claim));
  const negations = negated.map(({ at }): Name => {
    const spelling = `--no-${at.text.slice(2)}`;
    return { spelling, claim: spelling, at, role: "implied" };
  });
  const required = settings.get("required");
  const arity = numberIn(settings.get("arity")) ?? 1;
  return {
    ...field,
    names: [...names, ...negations],
    partial: !descriptor,
    value: isSwitch ? "none" : takesNoValue === undefined ? undefined : takesNoValue ? "optional" : "required",
    valueCount: arity > 1 ? arity : undefined,
    repeatable: builder === "Array" || builder === "Counter",
    env: textIn(settings.get("env")),
    fallbacks:
      fallback && !isUndefined(fallback.value)
        ? [{ ...fallback, setting: "default", remove: () => drop(fallback) }]
        : [],
    choices: builder === "String" ? choicesOf(settings.get("validator")) : undefined,
    required: required && truthIn(required, false) ? { at: required.key, undo: () => drop(required) } : undefined,
  };
}

function faultOf(word: SourceText): DraftFinding | undefined {
  const name = word.text.trim();
  const dashed = (name.length === 1 ? "-" : "--") + name;
  if (/\s/.test(word.text)) {
    const parted = word.text.match(/(?<!\S)-\S+/g)?.join(",");
    return misnamed(
      word,
      "holds white space. clipanion splits only at commas, so a user cannot type it as one argument.",
      parted ?? dashed,
    );
  }
  if (word.text.startsWith("-")) return undefined;
  return misnamed(word, `has no dash. clipanion takes it as it is written, and refuses ${dashed}.`, dashed);
}

/** The members of typanion's `isEnum([…])`. */
function choicesOf(validator: SourceValue | undefined): SourceValue | undefined {
  const value = validator?.value;
  if (value?.kind !== "call" || exportPath(value.callee, "typanion") !== "isEnum") return undefined;
  return value.args.items[0] && sourceValue(value.args.items[0], trailInto(validator!));
}

function positionalOf(field: Field, builder: string, source: Setting, settings: SourceValue | undefined): Positional {
  const required = settingsIn(settings).get("required");
  const isRequired = truthIn(required, isComplete(settings) ? true : undefined);
  const isOwn = !isShared(source) && unwrap(source.node) === source.value.node;
  const single = isRequired === undefined ? undefined : isRequired ? "required" : "optional";
  const setArity = (arity: "required" | "optional"): Change => {
    if (!isOwn) return undefined;
    if (builder !== "String") {
      const method = methodNameOf(source.value);
      return method && combine(replace(method, "String"), required ? drop(required) : []);
    }
    return required ? revalue(required, arity === "required") : addSetting(source.value, settings, "required: false");
  };
  const arity = builder === "String" ? single : "list";
  const choices = choicesOf(settingsIn(settings).get("validator"));
  return {
    ...field,
    arity,
    choices,
    needsWord: !!numberIn(required),
    isProxy: builder === "Proxy",
    setArity,
    movable: isOwn ? source.item : undefined,
  };
}
