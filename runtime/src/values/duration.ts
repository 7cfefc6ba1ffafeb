import { compilePattern } from "./pattern.js";
import type { Refuse, ValueType } from "./value-type.js";

/** What `duration()` takes. */
export interface DurationSettings {
  /** The only form to accept: `d`, `HH` or `hh`, `mm`, `ss` and `SSS` or `fff`, as in `"hh:mm"`. */
  format?: string | undefined;
}

const UNITS: Record<string, number> = { w: 604_800_000, d: 86_400_000, h: 3_600_000, m: 60_000, s: 1000, ms: 1 };
const LETTERS = "dHhmsSf";

/** A length of time in milliseconds: `250ms`, `1h30m`, `01:30:00`, `PT1H30M`. */
export function duration({ format }: DurationSettings = {}): ValueType<number> {
  const finish = (value: number | undefined, refuse: Refuse): number | undefined => {
    if (value !== undefined && value >= 0 && value <= Number.MAX_SAFE_INTEGER) return value;
    return format ? refuse("expectedFormat", { format }) : refuse("expectedDuration");
  };
  return {
    kind: "duration",
    pattern: format,
    read: (word, refuse) => finish(format ? readExact(word, format) : readAny(word), refuse),
    readJson(json, refuse) {
      if (typeof json !== "string") return finish(typeof json === "number" ? json : undefined, refuse);
      return finish(format ? readExact(json, format) : readAny(json), refuse);
    },
    format: (value) => (format ? writeExact(value, format) : writeUnits(value)),
  };
}

function readAny(word: string): number | undefined {
  if (word === "0") return 0;
  const clock = /^(?:(\d+)\.)?(\d+):([0-5]\d):([0-5]\d(?:\.\d+)?)$/.exec(word);
  if (clock) return readUnits(`${clock[1] ?? 0}d${clock[2]}h${clock[3]}m${clock[4]}s`);
  // Years and months have no fixed length, so ISO's M counts only after the T.
  const iso = /^P((?:[\d.,]+W)?(?:[\d.,]+D)?)(?:T(?=.)((?:[\d.,]+H)?(?:[\d.,]+M)?(?:[\d.,]+S)?))?$/i.exec(word);
  return readUnits(iso ? (iso[1]! + (iso[2] ?? "")).toLowerCase().replaceAll(",", ".") : word);
}

function readUnits(word: string): number | undefined {
  let total = 0;
  let end = 0;
  for (const [text, amount, unit] of word.matchAll(/(?:(?!^) )?(\d+(?:\.\d+)?|\.\d+) ?(ms|[wdhms])/gy)) {
    // Rounding to 15 digits keeps 1.1s from giving 1100.0000000000002.
    const part = Number(amount) * UNITS[unit!]!;
    total += unit === "ms" || Number.isInteger(part) ? part : Number(part.toPrecision(15));
    end += text.length;
  }
  return end > 0 && end === word.length ? total : undefined;
}

function writeUnits(value: number): string {
  if (!Number.isInteger(value))
    return `${value.toLocaleString("en", { useGrouping: false, maximumSignificantDigits: 21 })}ms`;
  let text = "";
  for (const unit of ["d", "h", "m", "s", "ms"]) {
    const remainder = value % UNITS[unit]!;
    if (value !== remainder) text += `${(value - remainder) / UNITS[unit]!}${unit}`;
    value = remainder;
  }
  return text || "0s";
}

function readExact(word: string, format: string): number | undefined {
  const parts = compilePattern(format, LETTERS).match(word);
  if (!parts) return undefined;
  let total = Number((parts.S ?? parts.f ?? "").padEnd(3, "0").replace(/^.../, "$&."));
  let larger = Infinity;
  for (const unit of "dhms") {
    const digits = parts[unit] ?? (unit === "h" ? parts.H : undefined);
    if (digits === undefined) continue;
    const part = Number(digits) * UNITS[unit]!;
    if (part >= larger) return undefined;
    total += part;
    larger = UNITS[unit]!;
  }
  return total;
}

function writeExact(value: number, format: string): string {
  const pattern = compilePattern(format, LETTERS);
  let used = "";
  pattern.write((letter) => (used += letter === "H" ? "h" : letter));
  const parts: Record<string, number> = {};
  for (const unit of "dhms") {
    if (!used.includes(unit)) continue;
    parts[unit] = Math.floor(value / UNITS[unit]!);
    value %= UNITS[unit]!;
  }
  const fraction = (value / 1000).toFixed(9).slice(2);
  return pattern.write((letter, width) =>
    "Sf".includes(letter) ? fraction.slice(0, width) : String(parts[letter.toLowerCase()]),
  );
}
