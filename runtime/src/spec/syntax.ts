/** How words are read. */
export interface Syntax {
  /** What may stand before a long name. Help shows the first. */
  longPrefixes: readonly string[];
  /** What may stand before a short name. Help shows the first. */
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
  /** A unique prefix stands for a long name. */
  abbreviations: boolean;
  /** Any next word is an option's value, even one that looks like an option. */
  greedyValues: boolean;
  /** A word such as `-5`, whose prefix is followed by no letter and no declared name, is a value. */
  prefixedValues: boolean;
  /** `-v+` and `-v-` turn a flag on and off. */
  flagSuffixes: boolean;
  /** What a single-value option does when it is given again. */
  repeats: "error" | "last";
  /** A flag takes a following `true` or `false`. */
  flagValues: boolean;
  /** Off, the first positional ends the options. */
  interspersed: boolean;
  /** The word that ends the options. */
  endOfOptions: string | false;
  /** `"positional"` keeps unknown options as positional words. */
  unknown: "error" | "positional";
  /** `@file` stands for the words in that file. */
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
