import { arrayOf, forced, itemAt, lazy, primitive, stringOf, unknown } from "../evaluate/value.js";
import type { ExternalValue, Value } from "../evaluate/value.js";
import type { Frame, Invocation } from "./state.js";

/** With these bounds, and no group that repeats, a pattern cannot take long. */
const MOST = { characters: 100, quantifiers: 3 };

/** The packages that change a name's case. Some are a single function, and the others export several. */
const CASE_PACKAGE =
  /^(?:(?:lodash(?:-es)?|change-case)(?:[./]([a-z]+?)(?:\.js)?)?|((?:param|camel)-?case|decamelize))$/i;
/** The packages differ on digits and on several capitals in a row, but agree on these names. */
const PLAIN_NAME = /^[a-z]+(?:[A-Z][a-z]+|-[a-z]+)*$/;

/** `replace()` with a regular expression, as code writes it to turn a key into an option's name. */
export function replaceByPattern(text: string, name: string, call: Invocation, frame: Frame): Value | undefined {
  const pattern = /^replace(All)?$/.test(name) ? patternIn(itemAt(call.args, 0, true)) : undefined;
  if (!pattern || text.length > MOST.characters) return undefined;
  return lazy(call, () => {
    const replacement = itemAt(call.args, 1);
    const template = stringOf(replacement);
    if (template !== undefined) {
      return template.length > MOST.characters ? unknown(call) : primitive(text.replace(pattern, template), call);
    }
    let isKnown = true;
    const result = text.replace(pattern, (...parts: unknown[]) => {
      const given = parts.map((part) => (typeof part === "object" ? unknown(call) : primitive(part as string, call)));
      const made = { ...call, args: arrayOf(given, call), self: undefined, isNeeded: true };
      const piece = stringOf(forced(frame.flow.apply(replacement, made, frame)));
      isKnown &&= piece !== undefined && piece.length <= MOST.characters;
      return piece ?? "";
    });
    return isKnown ? primitive(result, call) : unknown(call);
  });
}

function patternIn({ node }: Value): RegExp | undefined {
  if (node.type !== "Literal" || !("regex" in node) || !node.regex) return undefined;
  const { pattern, flags } = node.regex;
  const choices = pattern.replaceAll("(?", "(").match(/[*+?{|]/g) ?? [];
  if (choices.length > MOST.quantifiers || /\)[*+{]/.test(pattern)) return undefined;
  try {
    return new RegExp(pattern, flags);
  } catch {
    return undefined;
  }
}

/** What `kebabCase()` and its like give. Undefined for any other function. */
export function changeCase({ specifier, path }: ExternalValue, call: Invocation): Value | undefined {
  const match = CASE_PACKAGE.exec(specifier);
  const name = match && (path[0] ?? match[1] ?? match[2] ?? "").replace("-", "").toLowerCase();
  if (!name || !/^((kebab|param|camel)case|decamelize)$/.test(name) || path.length > 1) return undefined;
  return lazy(call, () => {
    const text = stringOf(itemAt(call.args, 0));
    const isPlain = name === "decamelize" ? separatorIn(itemAt(call.args, 1)) === "-" : call.args.items.length === 1;
    if (!isPlain || text === undefined || !PLAIN_NAME.test(text)) return unknown(call);
    const dashed = text.replace(/[A-Z]/g, "-$&").toLowerCase();
    return primitive(
      name === "camelcase" ? dashed.replace(/-./g, (pair) => pair.slice(1).toUpperCase()) : dashed,
      call,
    );
  });
}

/** decamelize took its separator by itself before version 5, and as a setting since. */
function separatorIn(argument: Value): string | undefined {
  return stringOf(argument.kind === "object" ? argument.members.get("separator")?.value() : argument);
}
