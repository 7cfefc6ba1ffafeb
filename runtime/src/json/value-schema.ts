import type { ValueType } from "../values/value-type.js";

export type Schema = Record<string, unknown>;

// A config may hold any value as the word that would be typed, so most types have a native form and a pattern.

const OTHER_BASES = "0[xX][0-9a-fA-F]+(_[0-9a-fA-F]+)*|0[bB][01]+(_[01]+)*|0[oO][0-7]+(_[0-7]+)*";
const DIGITS = "[0-9]+(_[0-9]+)*";
const INTEGER = `[+-]?(${DIGITS}|${OTHER_BASES})`;
const NUMBER = `[+-]?(${DIGITS}(\\.(${DIGITS})?)?|\\.${DIGITS})([eE][+-]?${DIGITS})?`;
const AMOUNT = "([0-9]+(\\.[0-9]+)?|\\.[0-9]+) ?(ms|[wdhms])";
const DURATION = `0|${AMOUNT}( ?${AMOUNT})*|([0-9]+\\.)?[0-9]+:[0-5][0-9]:[0-5][0-9](\\.[0-9]+)?|[pP][0-9.,WDTHMSwdthms]+`;

/** The forms of JSON that a type reads. Where no pattern can tell, as for February 30, they accept too much. */
export function formsOf({ kind, choices, min, max, pattern }: ValueType<unknown>): Schema[] {
  const [minimum, maximum] = [finite(min), finite(max)];
  switch (kind) {
    case "string":
      return [{ type: "string" }];
    case "file":
    case "directory":
      return [words("[^\\u0000]+")];
    case "url":
      return [{ type: "string", pattern: ":" }];
    case "boolean":
      return [
        { type: "boolean" },
        { enum: [0, 1] },
        words(["true", "false", "yes", "no", "on", "off", "1", "0"].map(anyCase).join("|")),
      ];
    case "integer": {
      const limit = Number.MAX_SAFE_INTEGER;
      const range = { minimum: Math.max(minimum ?? -limit, -limit), maximum: Math.min(maximum ?? limit, limit) };
      return [{ type: "integer", ...range }, words(withinRange(minimum, maximum) + INTEGER)];
    }
    case "number":
      return [{ type: "number", minimum, maximum }, words(withinRange(minimum, maximum) + NUMBER)];
    case "bigint":
      // From 1e21 on, a number is written with an exponent.
      return [{ type: "integer", exclusiveMinimum: -1e21, exclusiveMaximum: 1e21 }, words(INTEGER)];
    case "duration":
      return [
        { type: "number", minimum: 0, maximum: Number.MAX_SAFE_INTEGER },
        pattern ? { type: "string" } : words(DURATION),
      ];
    case "date":
      if (pattern) return [{ type: "string" }, { type: "number" }];
      return [
        words("([0-9]{4}|[+-][0-9]{6})-?[0-9]{2}-?[0-9]{2}([Tt ].+)?"),
        { type: "integer", minimum: 1e7, maximum: 1e8 },
      ];
    case "choice":
      return choiceForms(choices!);
    case "custom":
      return [{ type: "string" }, { type: "number" }, { type: "boolean" }];
    case "schema":
      return [{}];
  }
}

export function finite(bound: number | undefined): number | undefined {
  return Number.isFinite(bound) ? bound : undefined;
}

function words(pattern: string): Schema {
  return { type: "string", pattern: `^(${pattern})$` };
}

function choiceForms(choices: NonNullable<ValueType<unknown>["choices"]>): Schema[] {
  const names = choices.map(([word]) => word);
  const isAlone = (word: string): boolean =>
    names.filter((name) => name.toLowerCase() === word.toLowerCase()).length === 1;
  const scalars = names.flatMap((word): unknown[] => {
    if (/^(true|false)$/.test(isAlone(word) ? word.toLowerCase() : word)) return [word.toLowerCase() === "true"];
    return String(Number(word)) === word && Number.isFinite(+word) ? [+word] : [];
  });
  const members = [...new Set([...choices.flatMap(([word, value]) => [value, word]), ...scalars])];
  const loose = names.filter(isAlone).map(anyCase);
  return [...(members.length > 0 ? [{ enum: members }] : []), ...(loose.length > 0 ? [words(loose.join("|"))] : [])];
}

/** A pattern for a word in any letter case, since JSON Schema has no flag for that. */
function anyCase(word: string): string {
  return word.replace(/./gsu, (character) => {
    const cases = [...new Set([character, character.toLowerCase(), character.toUpperCase()])];
    if (cases.length > 1) return `[${cases.filter((form) => [...form].length === 1).join("")}]`;
    return character.replace(/[\\^$.*+?()[\]{}|/]/, "\\$&");
  });
}

/** Lookaheads that refuse a plain decimal integer outside the bounds. They say nothing of other spellings. */
function withinRange(min: number | undefined, max: number | undefined): string {
  // A number is below `min` when its negative is above `-min`.
  return (
    (max === undefined ? "" : notAbove(Math.floor(max), "\\+?", "-")) +
    (min === undefined ? "" : notAbove(Math.floor(-min), "-", "\\+?"))
  );
}

function notAbove(bound: number, plus: string, minus: string): string {
  if (!Number.isSafeInteger(bound)) return "";
  if (bound >= 0) return `(?!${plus}${above(bound)}$)`;
  return `(?!(${plus}|${minus}(?!${above(-bound - 1)}$))[0-9]+$)`;
}

/** A pattern for the digits of any number above a bound: it is longer, or is the first to have a higher digit. */
function above(bound: number): string {
  const digits = String(bound);
  const higher = [...digits].flatMap((digit, at) =>
    digit === "9" ? [] : `${digits.slice(0, at)}[${+digit + 1}-9][0-9]{${digits.length - at - 1}}`,
  );
  return `0*(${[`[1-9][0-9]{${digits.length},}`, ...higher].join("|")})`;
}
