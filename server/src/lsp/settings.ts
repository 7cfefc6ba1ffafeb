import { rules, type RuleInfo } from "@argwise/analyzer";

export const SEVERITIES = ["error", "warn", "info", "hint", "off"] as const;
export type Severity = (typeof SEVERITIES)[number];

export const ASSISTS = [
  "hover",
  "codeLens",
  "inlayHints",
  "completion",
  "definition",
  "references",
  "rename",
  "outline",
] as const;
export type Assist = (typeof ASSISTS)[number];

/** The `argwise` section of the editor's settings, with defaults filled in. */
export interface Settings {
  severities: ReadonlyMap<string, Severity>;
  /** The rules that are not off. */
  rules: ReadonlySet<string>;
  assists: ReadonlySet<Assist>;
  deferToEslint: boolean;
}

export function defaultSeverity({ level }: RuleInfo): Severity {
  return level === "strict" ? "off" : level;
}

type Section = Record<string, unknown>;

export function asSection(value: unknown): Section {
  return typeof value === "object" && value !== null ? (value as Section) : {};
}

/** Reads sections of settings, of which a later one wins. A bad value is reported, and the default stands. */
export function readSettings(sections: unknown[], complain: (problem: string) => void): Settings {
  const given = new Map(sections.flatMap((section) => flatten(asSection(section), "")));

  function take<T>(name: string, allowed: readonly T[], fallback: T): T {
    const value = given.get(name) ?? fallback;
    given.delete(name);
    if (allowed.includes(value as T)) return value as T;
    const choices = allowed.map((choice) => JSON.stringify(choice)).join(", ");
    complain(`The setting argwise.${name} is ${JSON.stringify(value)}, but must be one of ${choices}.`);
    return fallback;
  }

  const severities = new Map(
    rules.map((rule) => [rule.id, take(`rules.${rule.id}`, SEVERITIES, defaultSeverity(rule))]),
  );
  const assists = new Set(ASSISTS.filter((assist) => take(`assists.${assist}`, [true, false], true)));
  const deferToEslint = take("deferToEslint", [true, false], false);
  for (const name of given.keys()) {
    if (/^(rules|assists)\./.test(name)) complain(`There is no setting argwise.${name}.`);
  }
  const on = [...severities].filter(([, severity]) => severity !== "off").map(([id]) => id);
  return { severities, rules: new Set(on), assists, deferToEslint };
}

/** Editors differ in whether `rules.name-style` arrives nested or as one key. */
function flatten(section: Section, prefix: string): [string, unknown][] {
  return Object.entries(section).flatMap(([key, value]) =>
    prefix === "" && asSection(value) === value ? flatten(asSection(value), `${key}.`) : [[prefix + key, value]],
  );
}
