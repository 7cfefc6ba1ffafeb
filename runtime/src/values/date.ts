import { compilePattern } from "./pattern.js";
import type { Refuse, ValueType } from "./value-type.js";

/** What `date()` takes. */
export interface DateSettings {
  /** The time zone of a time that has no offset. By default, `"local"`. */
  zone?: "local" | "utc" | undefined;
  /** Replaces ISO 8601: `yyyy` (or `yy`, from 2000), `MM`, `dd`, `HH`, `mm`, `ss` and `SSS`, as in `"dd/MM/yyyy"`. */
  format?: string | undefined;
}

const LETTERS = "yMdHmsS";
const EXTENDED =
  /^(?<y>\d{4}|[+-]\d{6})-(?<M>\d\d)-(?<d>\d\d)(?:[T ](?<H>\d\d)(?::(?<m>\d\d)(?::(?<s>\d\d)(?:[.,](?<S>\d+))?)?)?(?<Z>Z|[+-]\d\d(?::?\d\d)?)?)?$/i;
const BASIC =
  /^(?<y>\d{4})(?<M>\d\d)(?<d>\d\d)(?:T(?<H>\d\d)(?<m>\d\d)(?:(?<s>\d\d)(?:[.,](?<S>\d+))?)?(?<Z>Z|[+-]\d\d(?:\d\d)?)?)?$/i;

/** A calendar date, with or without a time: `2031-03-09`, `2031-03-09T14:30+01:00`. */
export function date({ zone, format }: DateSettings = {}): ValueType<Date> {
  const utc = zone === "utc";
  const read = (word: string, refuse: Refuse, orIso = !format): Date | undefined => {
    const iso = orIso ? (EXTENDED.exec(word) ?? BASIC.exec(word))?.groups : undefined;
    const parts = (format && compilePattern(format, LETTERS).match(word)) || iso;
    if (!parts) return format ? refuse("expectedFormat", { format }) : refuse("expectedDate");
    return assemble(parts, utc) ?? refuse("noSuchDate");
  };
  return {
    kind: "date",
    pattern: format,
    read: (word, refuse) => read(word, refuse),
    readJson: (json, refuse) => read(String(json), refuse, true),
    format(value) {
      if (!format) {
        const [, , , ...time] = fieldsOf(value, utc);
        const asUtc = new Date(+value - (utc ? 0 : value.getTimezoneOffset() * 60_000));
        const day = time.some(Boolean) ? "" : asUtc.toISOString().replace(/T.*/, "");
        return day && +read(day, () => undefined)! === +value ? day : value.toISOString().replace(".000Z", "Z");
      }
      const fields = fieldsOf(value, utc);
      return compilePattern(format, LETTERS).write((letter, width) => {
        const field = fields[LETTERS.indexOf(letter)]!;
        if (letter === "S") return String(field).padStart(3, "0").padEnd(width, "0").slice(0, width);
        return String(letter === "y" && width === 2 ? field % 100 : field);
      });
    },
  };
}

/** In the order of `LETTERS`. */
function fieldsOf(value: Date, utc: boolean): number[] {
  return (["FullYear", "Month", "Date", "Hours", "Minutes", "Seconds", "Milliseconds"] as const).map(
    (unit) => value[`get${utc ? "UTC" : ""}${unit}`]() + (unit === "Month" ? 1 : 0),
  );
}

/** Undefined for a day or time that the calendar does not have. */
function assemble(
  { y = "1970", M = "1", d = "1", H, m, s, S = "", Z }: Partial<Record<string, string>>,
  utc: boolean,
): Date | undefined {
  const day = [Number(y) + (y.length === 2 ? 2000 : 0), Number(M) - 1, Number(d)] as const;
  const time = [Number(H ?? 0), Number(m ?? 0), Number(s ?? 0), Number(S.padEnd(3, "0").slice(0, 3))] as const;
  const value = new Date(0);
  // The setters, unlike the constructor, leave the years 0 to 99 alone.
  value.setUTCFullYear(...day);
  if (value.getUTCMonth() !== day[1] || value.getUTCDate() !== day[2]) return undefined;
  const [, sign, hours = "0", minutes = "0"] = /([+-])(\d\d):?(\d\d)?/.exec(Z ?? "") ?? [];
  if (time[0] > 23 || time[1] > 59 || time[2] > 59 || +hours > 23 || +minutes > 59) return undefined;
  if (utc || Z) {
    value.setUTCHours(time[0], time[1] - (sign === "-" ? -1 : 1) * (+hours * 60 + +minutes), time[2], time[3]);
  } else {
    // From noon, no change of the clocks can move the day.
    value.setHours(12);
    value.setFullYear(...day);
    value.setHours(...time);
  }
  return Number.isNaN(+value) ? undefined : value;
}
