import { quotePosix, splitPosix } from "./posix.js";
import { quotePowerShell, splitPowerShell } from "./powershell.js";
import { quoteText, splitText, type Split } from "./text.js";
import { quoteWindows, splitWindows } from "./windows.js";

/** The shell whose quoting rules a line follows. `"text"` is for chat commands and REPLs. */
export type Shell = "posix" | "windows" | "powershell" | "text";

/** What `splitCommandLine` takes. */
export interface ShellSettings {
  /** By default, `"posix"`. */
  shell?: Shell | undefined;
}

interface Grammar {
  split: (line: string) => Split;
  quote: (word: string) => string;
}

const GRAMMARS: Record<Shell, Grammar> = {
  posix: { split: splitPosix, quote: quotePosix },
  windows: { split: splitWindows, quote: quoteWindows },
  powershell: { split: splitPowerShell, quote: quotePowerShell },
  text: { split: splitText, quote: quoteText },
};

export function grammarOf(shell: Shell = "posix"): Grammar {
  if (Object.hasOwn(GRAMMARS, shell)) return GRAMMARS[shell];
  throw new RangeError(`There is no shell "${shell}". Choose one of: ${Object.keys(GRAMMARS).join(", ")}.`);
}

/** Splits a line into arguments. It expands nothing, and throws a `SyntaxError` on a quote that is never closed. */
export function splitCommandLine(line: string, { shell }: ShellSettings = {}): string[] {
  const { pieces, unclosed } = grammarOf(shell).split(line);
  if (unclosed !== undefined) throw new SyntaxError(`The quote at column ${unclosed + 1} is never closed.`);
  return pieces.map(({ text }) => text);
}
