import { exportPath } from "../../evaluate/value.js";
import type { Call } from "../../flow/frame.js";
import { wordsIn, type SourceText } from "../../flow/source-value.js";
import type { Command } from "../../model/command.js";
import type { DraftFinding } from "../../model/draft-finding.js";
import type { Positional } from "../../model/field.js";
import { bracketed } from "../common/bracketed.js";
import { misnamed } from "../common/misnamed.js";

/** What a string such as `"build <entry> [...others]"` declares. The default command's name is empty. */
interface Usage {
  name: SourceText;
  positionals: Positional[];
  findings: DraftFinding[];
}

export function readUsage(usage: SourceText, call: Call): Usage {
  const [name = { ...usage, text: "" }] = wordsIn(usage, /(?<=^\s*)[^\s<[]([^<[]*[^\s<[])?/g);
  const words = wordsIn(usage, /<[^>]+>|\[[^\]]+\]/g);
  return {
    name,
    positionals: words.map((word) => bracketed(word, /^\.\.\./, call, call.branch)),
    findings: words
      .filter(({ text }) => /^.[^.].*\.\.\..$/.test(text))
      .map((word) =>
        misnamed(
          word,
          "has its dots after the name. cac makes a list only when they come first, so this takes one argument.",
          word.text.replace(/^(.)(.*?)\s*\.\.\./, "$1...$2"),
        ),
      ),
  };
}

/** The commands of several words. A program that passes its own array to `parse()` may have joined the words in it. */
export function misnamedCommands({ subcommands, uses }: Command): DraftFinding[] {
  const parses = uses.filter(({ name }) => name === "parse").map(({ args }) => args?.[0]?.value);
  const isPlain = parses.every(
    (argv) => !argv || exportPath(argv, "globalThis") === "process.argv" || exportPath(argv, "process") === "argv",
  );
  if (parses.length === 0 || !isPlain) return [];
  // An entry without an action is only there to be listed in help.
  return subcommands
    .flatMap(({ names, command }) => (command?.handlers.length ? names : []))
    .filter(({ spelling }) => /\s/.test(spelling))
    .map(({ at }) =>
      misnamed(
        at,
        "has several words. cac compares it with the first argument alone, so the command never runs.",
        at.text.replace(/\s+/g, "-"),
      ),
    );
}
