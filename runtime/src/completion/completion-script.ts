import { loadVisibleTree } from "../declare/visible-tree.js";
import { programOf } from "../help/usage.js";
import { processEnvironment } from "../process/host.js";
import type { OptionsClass } from "../spec/command-spec.js";
import { bashScript } from "./bash.js";
import { fishScript } from "./fish.js";
import { powerShellScript } from "./powershell.js";
import { createTables, type Tables } from "./tables.js";
import { zshScript } from "./zsh.js";

/** A shell that argwise writes completions for. */
export type CompletionShell = "bash" | "zsh" | "fish" | "powershell";

/** What `completionScript` takes. */
export interface CompletionSettings {
  /** What users type to run the program. By default, the command's name. */
  name?: string | undefined;
}

/** `id` starts the name of everything that the script defines. */
const writers: Record<CompletionShell, (tables: Tables, program: string, id: string) => string> = {
  bash: bashScript,
  zsh: zshScript,
  fish: fishScript,
  powershell: powerShellScript,
};

/** A completion script for a shell. It runs the program only for a `complete`. */
export async function completionScript(
  Class: OptionsClass,
  shell: CompletionShell,
  { name }: CompletionSettings = {},
): Promise<string> {
  if (!Object.hasOwn(writers, shell))
    throw new RangeError(`There are no completions for "${shell}". Choose one of: ${Object.keys(writers).join(", ")}.`);
  const scopes = await loadVisibleTree(Class);
  const program = name ?? programOf(scopes[0]!);
  if (!/^[^\s\p{Cc}-][^\s\p{Cc}]*$/u.test(program))
    throw new RangeError(`A shell cannot complete ${JSON.stringify(program)}. Pass the program's one-word { name }.`);
  const id = `_argwise_${program.replace(/[^a-z\d]/gi, (character) => `_${character.charCodeAt(0).toString(16)}_`)}`;
  return writers[shell](createTables(scopes, processEnvironment()), program, id);
}
