import { evaluate } from "../../evaluate/evaluate.js";
import { stringOf, type Value } from "../../evaluate/value.js";
import { calleeName, unwrap, writtenName, type CallNode, type Node } from "../../syntax/nodes.js";
import { useOf } from "../../syntax/outline.js";
import { qualifiedName } from "./imports.js";
import type { Visit } from "./trace.js";

/** What a program does with one value in the end. `whole` is the expression that does it. */
export type Purpose = { whole: Node } & (
  | { kind: "test" | "print" | "inspect" | "other" }
  /** Only a text, a number or a list will do. */
  | { kind: "text" | "number" | "list" }
  /** It is compared with a constant by `===` or `!==`. */
  | { kind: "compare"; constant: Value }
  /** Another value takes its place when it is falsy, nullish or undefined. */
  | { kind: "fallback"; when: "falsy" | "nullish" | "undefined"; fallback: Node }
);

const TEXT_METHODS =
  /^(split|trim(Start|End)?|to(Lower|Upper)Case|(starts|ends)With|replace(All)?|match|charAt|substring)$/;
const KEEPS = /^(VariableDeclarator|AssignmentExpression|Property)$/;
const LIST_METHODS = /^(map|forEach|filter|join|some|every|reduce|flatMap|find)$/;
const TAKES_TEXT =
  /^(path(\.posix|\.win32)?\.(resolve|join|relative|dirname|basename|extname|normalize|isAbsolute)|fs(\/promises|\.promises)?\.(exists|readFile|writeFile|mkdir|readdir|stat|createReadStream|createWriteStream)(Sync)?|globalThis\.((Number\.)?parse(Int|Float)|require|fetch|URL)|(globalThis\.)?process\.chdir)$/;

/** What the place where a value ends up does with it. */
export function purposeOf({ node, at: { env } }: Visit): Purpose {
  if (node.type === "AssignmentPattern")
    return { kind: "fallback", when: "undefined", fallback: node.right, whole: node };
  const { parent: whole, child } = useOf(node, env.outline);
  if (!whole || node.type === "AssignmentExpression") return { kind: "other", whole: node };
  switch (whole.type) {
    case "IfStatement":
    case "WhileStatement":
    case "ConditionalExpression":
      return { kind: "test", whole };
    case "UnaryExpression":
      return { kind: whole.operator === "!" ? "test" : whole.operator === "typeof" ? "inspect" : "other", whole };
    case "LogicalExpression":
      if (whole.operator === "&&") return { kind: "test", whole };
      return { kind: "fallback", when: whole.operator === "||" ? "falsy" : "nullish", fallback: whole.right, whole };
    case "ImportExpression":
      return { kind: "text", whole };
    case "SwitchStatement": {
      const test = whole.cases.find((each) => each.test)?.test;
      return test ? { kind: "compare", constant: evaluate(test, env), whole } : { kind: "other", whole };
    }
    case "TemplateLiteral":
      return { kind: "print", whole };
    case "MemberExpression": {
      const name = (whole.object === child && writtenName(whole.property, whole.computed)) || "";
      const kind = TEXT_METHODS.test(name)
        ? "text"
        : LIST_METHODS.test(name)
          ? "list"
          : name === "toFixed"
            ? "number"
            : "other";
      return { kind, whole };
    }
    case "BinaryExpression": {
      const other = unwrap(whole.left === child ? whole.right : whole.left);
      if (other.type !== "Literal" && !(other.type === "Identifier" && other.name === "undefined")) break;
      const constant = evaluate(other, env);
      if (/^[!=]==$/.test(whole.operator)) return { kind: "compare", constant, whole };
      const isSum = whole.operator === "+" && other.type === "Literal" && typeof other.value === "number";
      return { kind: isSum ? "number" : "other", whole };
    }
    case "CallExpression":
    case "NewExpression":
      return { kind: purposeOfArgument(whole, child, env), whole };
  }
  return { kind: "other", whole };
}

function purposeOfArgument(
  call: CallNode,
  argument: Node,
  env: Visit["at"]["env"],
): "text" | "number" | "test" | "print" | "inspect" | "other" {
  const name = qualifiedName(call.callee, env);
  if (TAKES_TEXT.test(name) && (call.arguments[0] === argument || name.startsWith("path"))) return "text";
  if (/^globalThis\.Number\.is(Safe)?(Integer|Finite)$/.test(name)) return "number";
  if (name === "globalThis.Boolean") return "test";
  if (name.startsWith("globalThis.console.")) return "print";
  return /^is[A-Z]/.test(calleeName(call) ?? "") ? "inspect" : "other";
}

/** The text that a purpose compares a value with, or puts in its place. */
export function textOfPurpose(purpose: Purpose, { at }: Visit): string | undefined {
  if (purpose.kind === "compare") return stringOf(purpose.constant);
  if (purpose.kind !== "fallback") return undefined;
  // `options.loud || "no"` may only be there to be shown.
  const isKept = purpose.when === "undefined" || KEEPS.test(useOf(purpose.whole, at.env.outline).parent?.type ?? "");
  return isKept ? stringOf(evaluate(purpose.fallback, at.env)) : undefined;
}
