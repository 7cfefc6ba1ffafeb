/** How arguments are read. */
export interface Syntax {
  /** The prefixes of a long name. Help shows the first. */
  longPrefixes: readonly string[];
  /** The prefixes of a short name. Help shows the first. */
  shortPrefixes: readonly string[];
  /** What may join a name to its value. */
  separators: readonly string[];
  /** `-o=x` gives `x`, not `=x`. */
  shortSeparators: boolean;
  /** `--flag=false` is accepted. */
  flagSeparators: boolean;
  /** `-xvf file` and `-ofile`. */
  bundling: boolean;
  /** Option and subcommand names match in any letter case. */
  ignoreCase: boolean;
  /** A long name may be cut short, if only one option starts that way. */
  abbreviations: boolean;
  /** An option takes the next argument as its value, even if that looks like an option. */
  greedyValues: boolean;
  /** An argument such as `-5` is a value, because no letter or declared name follows its prefix. */
  prefixedValues: boolean;
  /** `-v+` and `-v-` turn a flag on and off. */
  flagSuffixes: boolean;
  /** What a single-value option does when it is given again. */
  repeats: "error" | "last";
  /** A flag takes a following `true` or `false`. */
  flagValues: boolean;
  /** Options may follow positionals. With `false`, the first positional ends the options. */
  interspersed: boolean;
  /** The argument that ends the options. */
  endOfOptions: string | false;
  /** `"positional"` keeps unknown options as positional arguments. */
  unknown: "error" | "positional";
  /** `@file` is replaced by the arguments in that file. */
  responseFiles: boolean;
}

/** The name of a ready-made syntax. */
export type SyntaxPreset = "default" | "getopt" | "dotnet" | "windows" | "single-dash";

/** A preset's name, or settings on top of a preset. */
export type SyntaxSettings = SyntaxPreset | (Partial<Syntax> & { preset?: SyntaxPreset });

export const defaultSyntax: Syntax = {
  longPrefixes: ["--"],
  shortPrefixes: ["-"],
  separators: ["="],
  shortSeparators: true,
  flagSeparators: true,
  bundling: true,
  ignoreCase: false,
  abbreviations: false,
  greedyValues: false,
  prefixedValues: true,
  flagSuffixes: false,
  repeats: "error",
  flagValues: false,
  interspersed: true,
  endOfOptions: "--",
  unknown: "error",
  responseFiles: false,
};

export const presets: Record<SyntaxPreset, Partial<Syntax>> = {
  default: {},
  getopt: {
    shortSeparators: false,
    flagSeparators: false,
    abbreviations: true,
    greedyValues: true,
    prefixedValues: false,
    repeats: "last",
  },
  dotnet: {
    longPrefixes: ["--", "-", "/"],
    shortPrefixes: ["-", "--", "/"],
    separators: ["=", ":"],
    greedyValues: true,
    flagSuffixes: true,
    repeats: "last",
  },
  windows: {
    longPrefixes: ["/", "-", "--"],
    shortPrefixes: ["/", "-"],
    separators: [":", "="],
    bundling: false,
    ignoreCase: true,
  },
  "single-dash": { longPrefixes: ["-", "--"], bundling: false, greedyValues: true, repeats: "last" },
};

/** Merges settings, later over earlier, and lays them on the last preset named. */
export function resolveSyntax(layers: readonly (SyntaxSettings | undefined)[]): Syntax & { preset?: SyntaxPreset } {
  const merged: Exclude<SyntaxSettings, string> = {};
  for (const layer of layers) {
    for (const [key, value] of Object.entries(typeof layer === "string" ? { preset: layer } : (layer ?? {}))) {
      if (value !== undefined) (merged as Record<string, unknown>)[key] = value;
    }
  }
  return { ...defaultSyntax, ...presets[merged.preset ?? "default"], ...merged };
}

/** The form in which a name is compared. */
export function fold(name: string, syntax: Syntax): string {
  return syntax.ignoreCase ? name.toLowerCase() : name;
}

/** A name as it would be typed. */
export function spell(name: { text: string; short: boolean }, syntax: Syntax): string {
  return ((name.short ? syntax.shortPrefixes : syntax.longPrefixes)[0] ?? "") + name.text;
}
