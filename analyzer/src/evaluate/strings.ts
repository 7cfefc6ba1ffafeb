import type { Origin } from "../syntax/nodes.js";
import { affords, type Env } from "./env.js";
import { joined } from "./operators.js";
import { arrayOf, primitive, type ArrayValue, type Primitive, type Value } from "./value.js";

/** Methods that only compute, and whose result is at most a few times as long as their input. */
const PURE =
  /^(at|charAt|concat|endsWith|includes|indexOf|lastIndexOf|replace|slice|split|startsWith|substr(ing)?|to(Lower|Upper)Case|toString|trim(End|Start)?)$/;

type Method = (...args: Primitive[]) => Primitive | string[];

/** What a string's method gives for arguments that source shows. */
export function callStringMethod(
  text: string,
  name: string,
  args: ArrayValue,
  origin: Origin,
  env: Env,
): Value | undefined {
  if (!PURE.test(name) || args.open) return undefined;
  const given: Primitive[] = [];
  for (const value of args.items.map((item) => item.value())) {
    // In a replacement, `$&` and its like could repeat the text without bound.
    if (value.kind !== "primitive" || typeof value.value === "bigint" || /\$[&`']/.test(String(value.value)))
      return undefined;
    given.push(value.value);
  }
  const result = (text as unknown as Record<string, Method>)[name]!(...given);
  if (typeof result === "string") return joined([result], origin, env);
  if (!Array.isArray(result)) return primitive(result, origin);
  if (!affords(env.evaluation, result.length)) return undefined;
  return arrayOf(
    result.map((part) => primitive(part, origin)),
    origin,
  );
}
