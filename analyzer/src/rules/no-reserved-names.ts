import type { Fix } from "../api.js";
import type { Blame } from "../libraries/argwise/blame.js";
import { suggestion } from "../edits/edit.js";
import { quoted } from "../edits/strings.js";
import { changeCommand } from "../libraries/argwise/edits/commands.js";
import { dropName, renameOption } from "../libraries/argwise/edits/names.js";
import type { Rule } from "./rule.js";

export const noReservedNames: Rule = {
  id: "no-reserved-names",
  level: "warn",
  description: "Disallow names that hide a built-in option or a negative number",
  advise: (blame) => ({
    fixes() {
      const site = blame.problem.within ?? blame.problem.at;
      return [renameOption(site, blame.owner), dropName(site, blame.owner), turnOff(blame)];
    },
  }),
};

function turnOff({ problem: { kind, subject }, owner }: Blame): Fix | undefined {
  if (kind === "digit") return undefined;
  const key = kind === "help" ? "helpNames" : "versionNames";
  const others = (owner.spec.settings[key] ?? []).filter((name) => name.toLowerCase() !== subject!.toLowerCase());
  const list = `[${others.map((name) => quoted(owner.value.file, name)).join(", ")}]`;
  const title = others.length > 0 ? `Remove "${subject}" from ${key}` : `Turn the built-in ${kind} option off`;
  return suggestion(title, changeCommand(owner, { [key]: list }));
}
