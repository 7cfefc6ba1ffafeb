import { replace, replaceSpan, suggestion } from "../../edits/edit.js";
import { appendItems } from "../../edits/lists.js";
import { swap } from "../../edits/moves.js";
import { stringOf, type FunctionValue, type Value } from "../../evaluate/value.js";
import type { SourceValue } from "../../flow/source-value.js";
import type { FieldFacts } from "../../libraries/values.js";
import type { Command } from "../../model/command.js";
import type { DraftFinding } from "../../model/draft-finding.js";
import type { Field } from "../../model/field.js";
import { nearMatch } from "../../model/near-match.js";
import { literal, revalue } from "../../model/rewrite.js";
import { calleeName, placeOf, stringIn, textOf, unwrap, type Node } from "../../syntax/nodes.js";
import { outlineOf, useOf } from "../../syntax/outline.js";
import type { RuleContext } from "../rule.js";

/** A field whose conversion is checked. */
export interface Conversion {
  field: Field;
  facts: FieldFacts;
  command: Command;
  context: RuleContext;
}

export type ConversionFinding = Omit<DraftFinding, "rule"> | undefined;

const TYPE_SYNONYMS = new Map([
  ...["int", "integer", "float"].map((word) => [word, "number"] as const),
  ...["flag", "switch"].map((word) => [word, "boolean"] as const),
  ["list", "array"],
]);

/** The name of one of the language's or Node's functions, such as `parseInt` or `path.resolve`. */
function builtInName(value: Value): string | undefined {
  if (value.kind !== "external") return undefined;
  return [...(value.specifier === "globalThis" ? [] : [value.specifier]), ...value.path].join(".");
}

/** A type that the library does not have. */
export function unknownType({ field, facts: { typeSetting }, command }: Conversion): ConversionFinding {
  if (!typeSetting) return undefined;
  const { at, known, effect } = typeSetting;
  const constructor = /^(String|Number|Boolean|Array)$/.exec(builtInName(at.value) ?? "")?.[0];
  const written = stringOf(at.value);
  const word = written ?? constructor;
  if (word === undefined || (written !== undefined && known.includes(written))) return undefined;
  const synonym = TYPE_SYNONYMS.get(word.toLowerCase()) ?? word.toLowerCase();
  const meant = known.includes(synonym) ? synonym : (nearMatch(word, known) ?? "string");
  const shown = written === undefined ? word : literal(written);
  return {
    at,
    message: `${field.label} has the type ${shown}, which ${command.library.name} does not have. ${effect} Use one of ${known.map((type) => literal(type)).join(", ")}.`,
    fixes: () => [suggestion(`Change it to "${meant}"`, revalue(at, meant))],
  };
}

/** A function that does not convert as its author means it to. */
export function badConverter(subject: Conversion): ConversionFinding {
  const { field, facts, command } = subject;
  const { converter, reducer, strayConverter: stray } = facts;
  if (stray) {
    return {
      at: stray.at,
      message: `${field.label} is never converted: ${command.library.name} takes the converter before the default, and ignores one after it. Swap the two.`,
      fixes: () => [suggestion("Put the converter before the default", swap(stray.swapWith, stray.at))],
    };
  }
  if (converter && builtInName(converter.value) === "Boolean" && field.value !== "none") {
    return {
      at: converter,
      message: `\`${field.label} false\` gives true, because \`Boolean\` takes any text that is not empty for true. Compare the text with "true".`,
      fixes: () => [
        suggestion(
          'Compare with "true"',
          replace(converter, `(value) => value === ${literal("true", converter.file)}`),
        ),
      ],
    };
  }
  return (
    (reducer && badReducer(reducer, subject)) ??
    (converter?.value.kind === "function" ? returnedError(converter.value, field) : undefined)
  );
}

/** A converter that also gets the default, or the value so far. */
function badReducer(
  at: SourceValue,
  { field, facts: { absent }, command: { library } }: Conversion,
): ConversionFinding {
  const { label, variadic } = field;
  const name = builtInName(at.value) ?? "";
  const fallback = absent?.value.kind === "primitive" ? absent.value.value : undefined;
  const wrap = (args: string): string => `(value) => ${textOf(at)}(value${args})`;
  if (/^(Number\.)?parseInt$/.test(name) && ![0, 10].includes(Math.trunc(Number(fallback)) || 0)) {
    const radix = Math.trunc(Number(fallback));
    const result = parseInt("12", radix);
    return {
      at,
      message: `\`${label} 12\` gives ${result}: ${library.name} passes the default ${radix} to \`parseInt\` as its radix. Call it with the radix 10.`,
      fixes: () => [suggestion("Call parseInt with the radix 10", replace(at, wrap(", 10")))],
    };
  }
  if (variadic && /^(Number(\.parse(Int|Float))?|parse(Int|Float)|String)$/.test(name)) {
    const item = `${textOf(at)}(value${name.endsWith("parseInt") ? ", 10" : ""})`;
    return {
      at,
      message: `${label} keeps only its last value: ${library.name} calls \`${name}\` for each one, and stores what it returns in place of the list. Collect the values.`,
      fixes: () => [
        suggestion("Collect the values in a list", replace(at, `(value, list = []) => [...list, ${item}]`)),
      ],
    };
  }
  if (/^path\.(resolve|join)$/.test(name)) {
    const [effect, second] = absent ? ["gives a wrong path", "the default"] : ["throws a TypeError", "undefined"];
    return {
      at,
      message: `${label} ${effect}: ${library.name} passes ${second} to \`${name}\` as a second path. Pass it the value alone.`,
      fixes: () => [suggestion("Pass only the value", replace(at, wrap("")))],
    };
  }
  if (at.value.kind !== "function" || field.fallbacks?.length || !needsList(at.value)) return undefined;
  const call = at.item && { node: outlineOf(at.file).parents.get(at.node), file: at.file };
  return {
    at,
    message: `Giving ${label} throws a TypeError: its converter adds to the list so far, which is undefined without a default. Give it the default [].`,
    fixes: () => [
      call?.node?.type === "CallExpression" && calleeName(call.node) !== "argParser"
        ? suggestion("Add the default []", appendItems({ node: call.node, file: call.file }, ["[]"]))
        : undefined,
    ],
  };
}

/** Whether a function surely takes its second parameter for a list. */
function needsList({ node, env: { outline } }: FunctionValue): boolean {
  const parameter = node.params[1];
  const mentions = (parameter && outline.bindings.get(parameter)?.references) ?? [];
  const uses = mentions.map((mention) => useOf(mention, outline).parent);
  const isAdding = (use: Node | undefined): boolean =>
    use?.type === "MemberExpression"
      ? !use.optional && use.property.type === "Identifier" && /^(concat|push)$/.test(use.property.name)
      : use?.type === "SpreadElement" && outline.parents.get(use)?.type === "ArrayExpression";
  return uses.some(isAdding) && uses.every((use) => isAdding(use) || use?.type === "ReturnStatement");
}

/** Each expression that a function may return, with the arms of a conditional apart. */
function resultsOf({ node, env }: FunctionValue): Node[] {
  const arms = (expression: Node): Node[] => {
    const inner = unwrap(expression);
    return inner.type === "ConditionalExpression" ? [inner.consequent, inner.alternate].flatMap(arms) : [inner];
  };
  if (node.body && node.body.type !== "BlockStatement") return arms(node.body);
  return (env.outline.returns.get(node) ?? []).flatMap(({ argument }) => (argument ? arms(argument) : []));
}

function isNewError(node: Node): boolean {
  return node.type === "NewExpression" && !!calleeName(node)?.endsWith("Error");
}

function returnedError(converter: FunctionValue, { label }: Field): ConversionFinding {
  const { file, env } = converter;
  const error = resultsOf(converter).find(isNewError);
  if (!error) return undefined;
  const statement = env.outline.parents.get(error);
  const start = statement?.range[0] ?? 0;
  return {
    at: placeOf({ node: error, file }),
    message: `${label} accepts a bad value: its converter returns the error, which then becomes the value. Throw it.`,
    fixes: () => [
      statement?.type === "ReturnStatement"
        ? suggestion("Throw the error", replaceSpan(file, { start, end: start + "return".length }, "throw"))
        : undefined,
    ],
  };
}

/** A validator that returns a reason, which is truthy, where it means to refuse. */
export function badPredicate({ field: { label }, facts: { predicate } }: Conversion): ConversionFinding {
  if (predicate?.value.kind !== "function") return undefined;
  const { file } = predicate.value;
  const isReason = (result: Node): boolean =>
    !!stringIn(result) ||
    (result.type === "TemplateLiteral" && result.quasis.some(({ value }) => value.raw)) ||
    isNewError(result);
  const results = resultsOf(predicate.value);
  const either = results.find(
    (result) => result.type === "LogicalExpression" && result.operator === "||" && isReason(unwrap(result.right)),
  );
  const reason = either?.type === "LogicalExpression" ? either.right : results.find(isReason);
  if (!reason) return undefined;
  const test = either?.type === "LogicalExpression" ? either.left : undefined;
  const change =
    test && either
      ? replace({ node: either, file }, textOf({ node: test, file }))
      : replace({ node: reason, file }, "false");
  return {
    at: placeOf({ node: reason, file }),
    message: `${label} accepts the values that it should refuse: its validator returns a reason, which counts as true. Return false, and put the reason in \`message\`.`,
    fixes: () => [suggestion("Return false in place of the reason", change)],
  };
}
