import type { HelpSettings } from "../help/help-settings.js";
import type { CommandSettings } from "./command-settings.js";
import type { FieldKind } from "./command-spec.js";
import type { FieldSettings } from "./field-settings.js";

const COMMON = ["help", "hidden"] as const;
const SOURCED = [...COMMON, "env", "defaultHelp"] as const;
const NAMED = [
  ...SOURCED,
  "long",
  "short",
  "aliases",
  "global",
  "conflicts",
  "requires",
  "group",
  "deprecated",
] as const;
const VALUE = ["type", "default", "valueName", "validate", "message", "secret", "complete"] as const;

/** The settings that each builder has. */
export const builderSettings: Record<FieldKind, readonly (keyof FieldSettings)[]> = {
  flag: [...NAMED, "default", "negatable", "optional", "on", "off"],
  counter: [...NAMED, "default", "max"],
  option: [...NAMED, ...VALUE, "required", "implicit", "takesNext", "negated"],
  list: [...NAMED, ...VALUE, "separator", "arity", "min", "max", "negated"],
  map: [...NAMED, ...VALUE, "separator", "implicit"],
  positional: [...SOURCED, ...VALUE, "required"],
  rest: [...SOURCED, ...VALUE, "min", "max", "afterEnd"],
  include: [...COMMON, "prefix", "group"],
  subcommand: [...COMMON, "default", "required", "fromConfig"],
  configFile: [...NAMED, "default", "valueName"],
};

/** The type checker sees to it that no setting is left out. */
function keysOf<T>(settings: Record<keyof T, 0>): string[] {
  return Object.keys(settings);
}

// prettier-ignore
export const commandSettingNames = keysOf<CommandSettings>({
  name: 0, version: 0, summary: 0, description: 0, copyright: 0, package: 0, aliases: 0, hidden: 0, examples: 0,
  oneOf: 0, anyOf: 0, syntax: 0, messages: 0, locales: 0, help: 0, helpNames: 0, versionNames: 0, usageExitCode: 0,
  actions: 0, usage: 0, group: 0, standalone: 0, envPrefix: 0, around: 0,
});

// prettier-ignore
export const helpSettingNames = keysOf<HelpSettings>({
  path: 0, width: 0, color: 0, heading: 0, copyright: 0, before: 0, after: 0, errors: 0, spaced: 0, dashes: 0,
  choices: 0, nameWidth: 0, valueWidth: 0, render: 0, onError: 0,
});
