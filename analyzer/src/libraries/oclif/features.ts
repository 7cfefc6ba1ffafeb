import { suggestion } from "../../edits/edit.js";
import { settingsIn } from "../../flow/source-value.js";
import type { LibraryVersion } from "../../model/command.js";
import type { DraftFinding } from "../../model/draft-finding.js";
import { drop } from "../../model/rewrite.js";
import { isAtLeast } from "../versions.js";
import type { Built } from "./builders.js";

/** The version of `@oclif/core` that brought each setting of a flag. */
const SINCE = {
  min: [1, 13],
  max: [1, 13],
  relationships: [1, 16],
  aliases: [1, 17],
  delimiter: [2, 0],
  charAliases: [3, 0],
  multipleNonGreedy: [3, 13],
  atLeastOne: [4, 1],
  combinable: [4, 6],
} as const;

type LateSetting = keyof typeof SINCE;

/** Whether no version in a program's range has a setting. */
export function lacks(library: LibraryVersion, setting: LateSetting): boolean {
  const [major, minor] = SINCE[setting];
  return isAtLeast(library, major, minor) === false;
}

/** The settings of a flag that came after the program's version. */
export function tooNewIn({ settings }: Built, library: LibraryVersion): LateSetting[] {
  return (Object.keys(SINCE) as LateSetting[]).filter((name) => settings.has(name) && lacks(library, name));
}

/** For a setting that the flag's own call has. */
export function tooNew(name: LateSetting, { call }: Built): DraftFinding[] {
  const setting = settingsIn(call?.settings).get(name);
  if (!setting) return [];
  const version = SINCE[name].join(".").replace(/\.0$/, "");
  const message = `@oclif/core has \`${name}\` only since version ${version}. The version in use silently ignores it.`;
  const fixes: DraftFinding["fixes"] = () => [suggestion(`Remove ${name}`, drop(setting))];
  return [{ rule: "no-useless-settings", at: setting.key, message, fixes }];
}
