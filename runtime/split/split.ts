import { edited, type Bundle, type Unit } from "./units.js";

/** Two files that together do what a bundle does. Every line keeps its number, so its source map holds for both. */
export interface Halves {
  /** An ES module with the bundle's exports. */
  entry: string;
  /** A CommonJS module, which the entry loads when one of its functions is first called. */
  rest: string;
  /** What the rest must take from its parameter `globalThis`, since a test runner may give the entry its own globals. */
  globals: string[];
}

/**
 * Keeps in the entry the functions that have a share of the starts, and moves the others to the file `restName`.
 * Each declaration stands in just one half, so there is one of each cache and class.
 */
export function split(bundle: Bundle, shares: ReadonlyMap<string, number>, restName: string): Halves {
  const { text, units, exports } = bundle;
  const kept = keptUnits(bundle, shares);
  const moved = units.filter((unit) => !kept.includes(unit));
  const forwarded = mentioned(moved, [...kept, exports]);
  const lent = mentioned(kept, moved);
  const torn = lent.find((name) => bundle.mutable.has(name));
  if (torn) throw new Error(`Both halves of the runtime use the variable ${torn}, so each would have its own.`);

  const head = forwarded.map((name, at) => `var ${name} = $forward(${at});`).join("");
  const eager = kept.filter((unit) => shares.get(unit.name)! > 0.7 && !needsHoisting(unit, kept));
  const entry = edited(text, [...blanks(text, moved), ...eager.flatMap(compiledAtOnce)]);
  const rest = edited(text, blanks(text, [...kept, exports]));
  return {
    entry: `${head}${entry}${loader(restName, lent)}`,
    rest: `"use strict"; module.exports = (function ([${lent}], globalThis) {${rest}return [${forwarded}]; });\n`,
    globals: [...new Set(moved.flatMap(({ mentions }) => [...mentions]))].filter(isGlobalObject),
  };
}

/** The functions that run, and the variables that they or the exports need. */
function keptUnits({ units, exports }: Bundle, shares: ReadonlyMap<string, number>): Unit[] {
  const kept = new Set([exports, ...units.filter(({ name }) => shares.has(name))]);
  for (const { mentions } of kept) {
    for (const unit of units) if (!unit.body && mentions.has(unit.name)) kept.add(unit);
  }
  return units.filter((unit) => kept.has(unit));
}

function mentioned(units: readonly Unit[], by: readonly Pick<Unit, "mentions">[]): string[] {
  return units.map(({ name }) => name).filter((name) => by.some(({ mentions }) => mentions.has(name)));
}

function isGlobalObject(name: string): boolean {
  return name !== "globalThis" && Object(Reflect.get(globalThis, name)) === Reflect.get(globalThis, name);
}

function needsHoisting({ name, start }: Unit, units: readonly Unit[]): boolean {
  return units.some((unit) => !unit.body && unit.start < start && unit.mentions.has(name));
}

/** V8 reads a function twice, to skip it and at its first call, unless it stands in parentheses. */
function compiledAtOnce({ name, start, end }: Unit): [number, number, string][] {
  return [
    [start, start, `var ${name} = (`],
    [end, end, ");"],
  ];
}

function blanks(text: string, units: readonly Pick<Unit, "start" | "end">[]): [number, number, string][] {
  const extents = new Map(units.map(({ start, end }) => [start, end]));
  return [...extents].map(([start, end]) => [start, end, text.slice(start, end).replace(/[^\n]/g, "")]);
}

/**
 * Importing `node:module` would cost every start a millisecond, and a test may have replaced `process` by the time of
 * the call. The plain `require` is for a bundler that picks this file, as Bun's does, and so takes the rest along.
 */
function loader(restName: string, lent: readonly string[]): string {
  return `
var $rest, $builtin = globalThis.process?.getBuiltinModule;
function $forward(at) {
  return (...args) => ($rest ??= $load()([${lent}], globalThis))[at](...args);
}
function $load() {
  try {
    return $builtin("node:module").createRequire(import.meta.url)("./${restName}");
  } catch (error) {
    if (typeof require !== "function") throw error;
    return require("./${restName}");
  }
}
`;
}
