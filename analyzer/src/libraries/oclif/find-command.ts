import { settingsIn, truthIn } from "../../flow/source-value.js";
import type { Command } from "../../model/command.js";
import { sliceToken, type Token } from "../../model/parsed-line.js";
import { fieldNamed, spellingsOf, type LineRecorder } from "../common/line-recorder.js";

/** The commands that oclif's own plugins add at the top. */
const PLUGIN_COMMANDS = new Map([
  ...["autocomplete", "commands", "help", "plugins", "search", "update", "version", "which"].map(
    (name) => [`@oclif/plugin-${name}`, name] as const,
  ),
  ["@oclif/plugin-not-found", ""],
  ["@oclif/plugin-warn-if-update-available", ""],
]);

/** Goes down to the command that a line names, and gives the words for it. Undefined when there is no such command. */
export function findCommand(line: LineRecorder, words: readonly Token[]): Token[] | undefined {
  const root = line.command;
  const [first] = words;
  if (!first || (root.subcommands.length === 0 && !root.needsSubcommand)) return [...words];
  // An id with colons works whatever the separator is.
  const isJoined = root.separator === ":" || first.text.includes(":");
  const steps = isJoined
    ? [...first.text.matchAll(/[^:]+/g)].map(({ 0: text, index }) => sliceToken(first, index, index + text.length))
    : words;

  for (const [index, step] of steps.entries()) {
    const { command } = line;
    const entry = fieldNamed(command.subcommands, step.text);
    if (entry && !line.enter(entry, step)) return undefined;
    if (entry) continue;
    const isFlag = /^-|=/.test(step.text);
    const takesWords = command.positionals.length > 0 || truthIn(command.settings.get("strict"), true) !== true;
    if (!isJoined && index > 0 && (isFlag || takesWords)) return words.slice(index);
    refuse(line, step, isJoined ? first.text.slice(0, step.end) : step.text);
    return undefined;
  }
  return words.slice(isJoined ? 1 : words.length);
}

function refuse(line: LineRecorder, at: Token, id: string): void {
  const { command, path } = line;
  const root = path[0]!;
  const hooks = settingsIn(root.settings.get("hooks"));
  const isRerouted =
    truthIn(root.settings.get("flexibleTaxonomy"), false) !== false ||
    ["command_not_found", "init"].some((name) => hooks.has(name));
  if (isRerouted || mayComeFromPlugin(root, command, at.text)) return line.stopAt(at.word);
  const reason = at.text.startsWith("-") ? `a command must come before ${at.text}` : `unknown command "${id}"`;
  line.report("unknown-command", at, reason, { candidates: spellingsOf(command.subcommands) });
}

function mayComeFromPlugin(root: Command, { extent, plugins }: Command, word: string): boolean {
  if (!plugins)
    return extent !== "whole" || (root.extent !== "whole" && !root.plugins?.every((name) => PLUGIN_COMMANDS.has(name)));
  const added = plugins.map((name) => PLUGIN_COMMANDS.get(name));
  // With `plugins`, users install more. A package that lists none is itself a plugin.
  return added.length === 0 || added.some((name) => name === undefined || name === "plugins" || name === word);
}
