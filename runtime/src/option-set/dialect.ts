import { DeclarationError } from "../checks/declaration-error.js";
import { presets, resolveSyntax, type Syntax, type SyntaxSettings } from "../spec/syntax.js";

/** A syntax, with the habits of Mono.Options that no setting describes. */
export interface Dialect extends Syntax {
  /** No preset was named. */
  mono: boolean;
  /** `-v=anything` is the same as `-v`. */
  dropsFlagValues: boolean;
}

const MONO: SyntaxSettings = { preset: "dotnet", unknown: "positional" };

export function dialectOf(settings: SyntaxSettings = {}): Dialect {
  const own = typeof settings === "string" ? { preset: settings } : settings;
  const mono = own.preset === undefined;
  if (!mono && !Object.hasOwn(presets, own.preset!))
    throw new DeclarationError([{ rule: "no-useless-settings", message: `There is no preset "${own.preset}".` }]);
  return {
    ...resolveSyntax([mono ? MONO : undefined, own]),
    mono,
    dropsFlagValues: mono && own.flagSeparators === undefined,
  };
}
