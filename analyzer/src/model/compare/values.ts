import type { DescribedField, Json, UnknownSetting } from "../description/format.js";
import { listed, removed, type Comparison } from "./comparison.js";
import type { SampleLine } from "./route.js";

/** An option or a positional, before and after. */
export interface FieldPair {
  label: string;
  old: DescribedField;
  now: DescribedField;
  /** It takes no value. */
  isSwitch: boolean;
  /** A line that gives it a value. */
  lineWith(value: string): SampleLine;
  /** A line that leaves it out. Undefined if there was none that worked. */
  lineWithout: SampleLine | undefined;
}

/** The types that take any word. */
const TEXT = /^(string|file|directory)$/;

/** Compares what values a field takes, and where it gets one when the line has none. */
export function compareValues(comparison: Comparison, pair: FieldPair): void {
  if (!pair.isSwitch) {
    compareChoices(comparison, pair);
    compareRange(comparison, pair);
    compareType(comparison, pair);
  }
  compareDefault(comparison, pair);
  compareVariables(comparison, pair);
  if (pair.now.deprecated && !pair.old.deprecated) comparison.add(`${pair.label} is deprecated`, {});
}

/** Whether a field surely does not have a setting. */
function lacks(field: DescribedField, setting: UnknownSetting): boolean {
  return field[setting] === undefined && !field.partial && !field.unknown?.includes(setting);
}

function compareChoices(comparison: Comparison, pair: FieldPair): void {
  const { label, old, now } = pair;
  const { choices } = now;
  if (!choices) return;
  const fail = (change: string, value: string): void => {
    const line = pair.lineWith(value);
    comparison.fail(change, line, comparison.judge.problem(line, "invalid-value"), now);
  };
  if (old.choices) {
    const before = old.choices;
    const lost = before.filter((choice) => !choices.includes(choice));
    const gained = choices.filter((choice) => !before.includes(choice));
    const named = (some: string[]): string => `choice${some.length > 1 ? "s" : ""}`;
    const quoted = (some: string[]): string[] => some.map((choice) => JSON.stringify(choice));
    if (lost[0] !== undefined) fail(`The ${named(lost)} ${removed(quoted(lost))} from ${label}`, lost[0]);
    if (gained.length > 0) comparison.add(`new ${named(gained)} ${listed(quoted(gained))} for ${label}`, {});
  } else if (lacks(old, "choices") && old.type && comparison.isSameLibrary) {
    let other = TEXT.test(old.type) ? "other" : "1";
    while (choices.includes(other)) other += "1";
    fail(`${label} now takes only ${listed(choices, "or")}`, other);
  }
}

function compareRange(comparison: Comparison, pair: FieldPair): void {
  const { label, old, now } = pair;
  for (const [bound, sign, words] of [["min", 1, "at least"] as const, ["max", -1, "at most"] as const]) {
    const [before, after] = [old[bound], now[bound]];
    if (after === undefined) continue;
    const isNew = lacks(old, bound) && old.type === now.type && comparison.isSameLibrary;
    if (before === undefined ? !isNew : (after - before) * sign <= 0) continue;
    comparison.fail(
      `${label} must now be ${words} ${after}`,
      pair.lineWith(String(before ?? after - sign)),
      "fails",
      now,
    );
  }
}

/** Only a parser knows whether it refuses a value of another type. */
function compareType(comparison: Comparison, pair: FieldPair): void {
  const { label, old, now } = pair;
  if (!old.type || !now.type || old.type === now.type || old.choices || now.choices) return;
  const sample = TEXT.test(old.type)
    ? "text"
    : old.type === "number"
      ? "1.5"
      : old.type === "integer"
        ? "1"
        : undefined;
  if (sample === undefined || !comparison.isSameLibrary) return;
  const line = pair.lineWith(sample);
  const change = `The type of ${label} changed from ${old.type} to ${now.type}`;
  if (comparison.judge.problem(line, "invalid-value") === "fails") comparison.fail(change, line, "fails", now);
}

function compareDefault(comparison: Comparison, { label, old, now, isSwitch, lineWithout }: FieldPair): void {
  if (!lineWithout || now.required) return;
  const shown = JSON.stringify;
  const alter = (change: string, effect: string): void => comparison.alter(change, lineWithout, effect, now);
  if (old.default !== undefined && now.default !== undefined) {
    // An object in place of a plain value is the program's own way to hold that value.
    if (isObject(old.default) !== isObject(now.default) || meaningOf(old.default) === meaningOf(now.default)) return;
    alter(
      `The default of ${label} changed from ${shown(old.default)} to ${shown(now.default)}`,
      "now gets another value",
    );
  } else if (old.default !== undefined) {
    if (!lacks(now, "default") || meaningOf(old.default) === "" || !comparison.isSameLibrary) return;
    if (!isSwitch && comparison.judge.hasFallback(now)) return;
    alter(`${label} lost its default ${shown(old.default)}`, "no longer gets that value");
  } else if (isSwitch && now.default === true && lacks(old, "default") && !label.startsWith("--no-")) {
    // A new default of any other kind is mostly one that the program's own code applied before.
    alter(`${label} is now on by default`, "now turns it on");
  }
}

function isObject(value: Json): boolean {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Equal for defaults such as `80`, `"80"` and `[80]`. Empty for those that stand for nothing. */
function meaningOf(value: Json): string {
  if (Array.isArray(value)) return value.map(meaningOf).join("\0");
  if (value === null || value === false) return "";
  if (typeof value !== "object") return String(value);
  const members = Object.entries(value).map(([key, member]) => `${key}=${meaningOf(member)}`);
  return members.sort().join("\0");
}

function compareVariables(comparison: Comparison, { label, old, now, lineWithout }: FieldPair): void {
  const gained = now.env?.filter((name) => !old.env?.includes(name)) ?? [];
  if (gained.length > 0) comparison.add(`${label} now reads ${listed(gained)}`, {});
  const lost = old.env?.filter((name) => !now.env?.includes(name) && !comparison.judge.readsVariable(now, name)) ?? [];
  // A default that is worked out at run time may read the variable.
  const mayRead = now.partial || now.unknown?.some((setting) => setting === "env" || setting === "default");
  if (lost.length === 0 || mayRead) return;
  const line = lineWithout ?? { words: comparison.old.lead, subject: [] };
  comparison.alter(`${label} no longer reads ${listed(lost)}`, line, "now ignores the variable", now, {
    variable: lost[0],
  });
}
