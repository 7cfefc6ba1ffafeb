import { kebabCase } from "@argwise/model";
import type { Fix } from "../api.js";
import { suggestion } from "../edits/edit.js";
import type { Command } from "../model/command.js";
import type { Party } from "../model/problem.js";
import { findingOf } from "./common/finding-of.js";
import type { Rule } from "./rule.js";

const id = "no-duplicate-env";

export const noDuplicateEnv: Rule = {
  id,
  level: "warn",
  description: "Disallow two options that read the same environment variable",
  *checkCommand(command, { problems }) {
    for (const problem of problems(id)) {
      const { party, other, subject } = problem;
      // `--x` and `--no-x` are one setting.
      if (party.field!.key === other!.field!.key) continue;
      // A variable that comes from a prefix is written nowhere.
      const written = [party, other!].filter(({ setting }) => setting === "env");
      const own = written.filter(({ isShared }) => !isShared);
      const parties = own.length > 0 ? own : written;
      const [target] = parties;
      yield findingOf(problem, {
        other: "The other option that reads it",
        fixes: () => [
          // The variable stays with the option that it is named after.
          parties.map((each) => useOwnVariable(each, subject!, command)).find(Boolean),
          target && suggestion(`Remove "env" from ${target.label}`, target.edits.remove?.()),
        ],
      });
    }
  },
};

/** `APP_KEEP` on `keepAll` gives `APP_KEEP_ALL`. */
function useOwnVariable({ field, label, edits }: Party, shared: string, { options }: Command): Fix | undefined {
  const [prefix = ""] = /^[^_]+_/.exec(shared) ?? [];
  const own = kebabCase(field?.key?.split(".").at(-1) ?? "")
    .toUpperCase()
    .replace(/\W/g, "_");
  const name = own.startsWith(prefix) ? own : prefix + own;
  if (!own || `_${shared}`.endsWith(`_${own}`) || options.some(({ env }) => env?.text === name)) return undefined;
  return suggestion(`Use ${name} for ${label}`, edits.setValue?.(name));
}
