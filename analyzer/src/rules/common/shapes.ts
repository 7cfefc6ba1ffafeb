import { suggestion } from "../../edits/edit.js";
import { stringOf } from "../../evaluate/value.js";
import { placeOfRef } from "../../flow/source-ref.js";
import { textsIn } from "../../flow/source-value.js";
import { spellingOf, type Field } from "../../model/field.js";
import { literal, revalue } from "../../model/rewrite.js";
import { placeOf } from "../../syntax/nodes.js";
import { textOfPurpose } from "../../usage/values/ends.js";
import { usageOf } from "../../usage/values/usage.js";
import { usesOf, type ValueUse } from "../../usage/values/uses.js";
import type { Conversion, ConversionFinding } from "./converters.js";

/** A switch that has choices, or a text as its default. */
export function contradictedByDefault({ field, facts }: Conversion): ConversionFinding {
  if (field.value === "none" && field.choices && facts.textDefaultGives && textsIn(field.choices).texts.length > 0) {
    return {
      at: nameOf(field),
      message: `${spellingOf(field)} has choices, but takes no value. Make it take one.`,
      fixes: () => [suggestion(`Make ${spellingOf(field)} take a value`, facts.edits?.takeValue?.())],
    };
  }
  const at = field.fallbacks?.find(({ setting }) => setting === "default");
  const text = stringOf(at?.value);
  if (!at || !text || !facts.textDefaultGives) return undefined;
  const label = spellingOf(field);
  if (text === "true" && facts.textDefaultGives === "text") return undefined;
  if (text === "false" || text === "true") {
    const effect = facts.textDefaultGives === "true" ? `${label} is always on` : `${label} gives a text`;
    return {
      at,
      message: `${effect}: its default is the text ${literal(text)}, and any text counts as true. Write it without quotation marks.`,
      fixes: () => [suggestion(`Change it to ${text}`, revalue(at, text === "true"))],
    };
  }
  const given = facts.textDefaultGives === "true" ? "true" : literal(text);
  return {
    at,
    message: `${label} takes no value, so it gives ${given} whatever follows it, though its default is a text. Make it take a value.`,
    fixes: () => [suggestion(`Make ${label} take a value`, facts.edits?.takeValue?.())],
  };
}

/** A value that the program uses as something that it cannot be. */
export function contradictedByUse(subject: Conversion): ConversionFinding {
  const { field, facts, command, context } = subject;
  const isSwitch =
    field.value === "none" &&
    !facts.takesValueAnyway &&
    !facts.converter &&
    !field.fallbacks?.some(({ setting }) => setting === "preset");
  if (!isSwitch && !facts.staysText) return undefined;
  const usage = usageOf(context);
  // Another option may give the same key a value of another kind.
  const reads = usage.readsOf(field);
  const isAlone = reads.every(({ key, values }) => values.keys.get(key)?.length === 1);
  if (reads.length === 0 || !isAlone || usage.trace.extended.has(command)) return undefined;
  const { uses, isComplete } = usesOf(field, usage);
  if (uses.some(({ kind }) => kind === "inspect")) return undefined;
  // A merged object or a shared function may hold something else under the key.
  const isSure = ({ read }: ValueUse): boolean => !read.copy?.isOpen && usage.isExclusive(read.at.route);
  if (isSwitch)
    return switchAsText(
      subject,
      uses.find((use) => isTextUse(use) && isSure(use)),
    );
  const odd = uses.find((use) => mismatchOf(use, field) && isSure(use));
  return odd ? textAsOther(subject, odd) : textAsSwitch(subject, uses, isComplete);
}

function isTextUse(use: ValueUse): boolean {
  return use.kind === "text" || !!textOfPurpose(use, use.end);
}

function relatedTo({ whole, end }: ValueUse, message: string): NonNullable<ConversionFinding>["related"] {
  return [
    {
      ...placeOf({ node: /^(If|Switch)Statement$/.test(whole.type) ? end.node : whole, file: end.at.env.file }),
      message,
    },
  ];
}

/** Where a finding about a whole field stands: on its name, however it reaches its command. */
export function nameOf({ names, site }: Field): NonNullable<ConversionFinding>["at"] {
  return placeOfRef(names.find(({ role }) => role === "main")?.at ?? site);
}

function switchAsText({ field, facts }: Conversion, use: ValueUse | undefined): ConversionFinding {
  if (!use || /^(true|false|no|off|none|auto)$/.test(textOfPurpose(use, use.end) ?? "")) return undefined;
  return {
    at: field.settings?.get("nargs") ?? nameOf(field),
    related: relatedTo(use, "It is used as a text here"),
    message: `${spellingOf(field)} takes no value, so it gives true, but the program uses it as a text. Make it take a value.`,
    fixes: () => [suggestion(`Make ${spellingOf(field)} take a value`, facts.edits?.takeValue?.())],
  };
}

/** What a use takes a text for, if it is not that. */
function mismatchOf(
  use: ValueUse,
  { variadic, repeatable, valueCount, value, arity }: Field & { arity?: unknown },
): string | undefined {
  if (variadic || repeatable || valueCount || arity === "list") return undefined;
  if (use.kind === "number" || use.kind === "list") return use.kind;
  const constant = use.kind === "compare" && use.constant.kind === "primitive" ? use.constant.value : undefined;
  return typeof constant === "number" ? "number" : constant === true && value === "required" ? "boolean" : undefined;
}

function textAsOther({ field }: Conversion, use: ValueUse): ConversionFinding {
  const kind = mismatchOf(use, field);
  const advice = kind === "list" ? "Declare it as a list, or split the text." : "Convert it where it is declared.";
  return {
    at: nameOf(field),
    related: relatedTo(use, `It is used as a ${kind} here`),
    message: `${spellingOf(field)} gives the text that is typed, but the program uses it as a ${kind}. ${advice}`,
  };
}

/** Whether a declaration asks the user for true or false. */
function asksForBoolean(
  { valueName, choices }: Field,
  { absent }: Conversion["facts"],
  value: Field["value"],
): boolean {
  if (/^(bool(ean)?|true[|/]false|false[|/]true)$/i.test(valueName ?? "")) return true;
  if (textsIn(choices).texts.some(({ text }) => text === "false")) return true;
  const fallback = absent?.value.kind === "primitive" ? absent.value.value : undefined;
  return (
    fallback === true || fallback === "true" || fallback === "false" || (fallback === false && value === "required")
  );
}

function textAsSwitch({ field, facts }: Conversion, uses: readonly ValueUse[], isComplete: boolean): ConversionFinding {
  const { value, variadic, repeatable } = field;
  const label = spellingOf(field);
  const test = uses.find(({ kind }) => kind === "test");
  if (!test || !value || variadic || repeatable || !isComplete) return undefined;
  const finding = {
    at: nameOf(field),
    related: relatedTo(test, "It is tested here"),
    fixes: () => [suggestion(`Make ${label} a switch`, facts.edits?.makeSwitch?.())],
  };
  const isOnly = (...kinds: ValueUse["kind"][]): boolean => uses.every(({ kind }) => kinds.includes(kind));
  if (asksForBoolean(field, facts, value) && isOnly("test", "print", "fallback")) {
    const message = `\`${label} false\` turns it on: the program gets the text "false", which counts as true. Make it a switch, or convert the text.`;
    return { ...finding, message };
  }
  if (value !== "required" || !isOnly("test", "fallback") || field.deprecated || field.hidden || field.env)
    return undefined;
  return {
    ...finding,
    message: `${label} asks for a value, but the program only tests whether it is given. Make it a switch, or use the value.`,
  };
}
