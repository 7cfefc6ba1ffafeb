import type { Refuse, ValueType } from "./value-type.js";

/** Bounds on a number, both inclusive. */
export interface RangeSettings {
  min?: number | undefined;
  max?: number | undefined;
}

/** A whole number: `-3`, `007`, `1_000`, `0x1F`, `0b11`. */
export function integer({ min, max }: RangeSettings = {}): ValueType<number> {
  return {
    kind: "integer",
    min,
    max,
    read(word, refuse) {
      const value = plainInteger(word) ?? anyInteger(word);
      if (value === undefined) return refuse("expectedInteger");
      const limit = Number.MAX_SAFE_INTEGER;
      return within(value, Math.max(min ?? -limit, -limit), Math.min(max ?? limit, limit), refuse);
    },
    format: String,
  };
}

/** A finite decimal number: `-.5`, `1e3`. */
export function number({ min, max }: RangeSettings = {}): ValueType<number> {
  return {
    kind: "number",
    min,
    max,
    read(word, refuse) {
      const plain = word.replace(/(?<=\d)_(?=\d)/g, "");
      const value = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain) : NaN;
      if (Number.isFinite(value)) return within(value, min ?? value, max ?? value, refuse);
      return refuse(/^[+-]?[\d.]*,[\d.,]+$/.test(word) ? "commaInNumber" : "expectedNumber");
    },
    format: (value) => (Object.is(value, -0) ? "-0" : String(value)),
  };
}

/** A whole number of any size, written as for `integer()`. */
export function bigint(): ValueType<bigint> {
  return {
    kind: "bigint",
    read(word, refuse) {
      const digits = digitsOf(word);
      if (!digits) return refuse("expectedInteger");
      return word[0] === "-" ? -BigInt(digits) : BigInt(digits);
    },
    format: String,
  };
}

/** The usual case, which needs no pattern. */
function plainInteger(word: string): number | undefined {
  let value = 0;
  for (let at = 0; at < word.length; at++) {
    const digit = word.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) return undefined;
    value = value * 10 + digit;
  }
  return word ? value : undefined;
}

function anyInteger(word: string): number | undefined {
  const digits = digitsOf(word);
  if (!digits) return undefined;
  // Subtracting from 0 keeps "-0" from giving a negative zero.
  return word[0] === "-" ? 0 - Number(digits) : Number(digits);
}

/** An integer's digits, without its sign and underscores. */
function digitsOf(word: string): string | undefined {
  const plain = word.includes("_") ? word.replace(/(?<=[\da-f])_(?=[\da-f])/gi, "") : word;
  return /^[+-]?(\d+|0x[\da-f]+|0b[01]+|0o[0-7]+)$/i.exec(plain)?.[1];
}

function within(value: number, min: number, max: number, refuse: Refuse): number | undefined {
  if (value < min) return refuse("tooSmall", { min });
  return value > max ? refuse("tooLarge", { max }) : value;
}
