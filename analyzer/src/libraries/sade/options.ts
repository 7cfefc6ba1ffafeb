import type { Call } from "../../flow/frame.js";
import { isShared } from "../../flow/source-ref.js";
import { textIn, wordsIn, type SourceText, type SourceValue } from "../../flow/source-value.js";
import { emptyCommand, widen, type Command } from "../../model/command.js";
import type { DraftFinding } from "../../model/draft-finding.js";
import type { Field } from "../../model/field.js";
import { dropLink, dropWord } from "../../model/rewrite.js";
import { bareName, dashed, defaultIn } from "../common/fields.js";
import { misnamed } from "../common/misnamed.js";
import { optionClaiming, readNameLists } from "../common/name-lists.js";
import { DIALECT } from "../mri/dialect.js";

const bareOf = ({ text }: SourceText): string => text.replace(/^--?/, "");

/** Adds what `option("-p, --port", help, fallback)` declares. The default's type is the option's. */
export function addOption(command: Command, call: Call): void {
  const [first, help, fallback] = call.args;
  const flags = textIn(first);
  const words = flags ? wordsIn(flags, /[^\s,]+/g) : [];
  const named = words.slice(0, 2).filter(({ text }) => !/^[<[]/.test(text));
  const main = named.findLast((word) => bareOf(word).length > 1) ?? named[0];
  const fallbacks = defaultIn(fallback);
  const shown = fallback?.value.kind === "primitive" ? typeof fallback.value.value : undefined;
  const type = /^(string|number|boolean)$/.exec(shown ?? "")?.[0];
  const isNegation = named.length === 1 && bareOf(main!).startsWith("no-");
  command.options.push({
    key: main && (isNegation ? bareOf(main).slice("no-".length) : bareOf(main)),
    label: main ? dashed(bareOf(main)) : "this option",
    site: call,
    joined: call,
    branch: call.branch,
    names: named.map((at) =>
      at === main
        ? bareName(at, "main", undefined, bareOf(at))
        : bareName(at, "alias", () => dropWord(at, words), bareOf(at)),
    ),
    partial: !main,
    value: isNegation || type === "boolean" ? "none" : type ? "required" : "optional",
    type: isNegation ? "boolean" : type,
    help: textIn(help)?.text,
    // The default of `--no-x` goes to the key "no-x", which that option never sets.
    fallbacks: isNegation ? undefined : fallbacks,
    settings: new Map(fallback && [["default", fallback]]),
    remove: () => (isShared(call) ? undefined : dropLink(call)),
  });
  if (!main) widen(command, "open");
  if (flags) command.findings.push(...misnamedFlags(flags, words));
}

function misnamedFlags(flags: SourceText, words: readonly SourceText[]): DraftFinding[] {
  const [first, second] = words;
  if (first && second && /^[<[]/.test(second.text)) {
    const shown = `-${bareOf(first)}, --${second.text}`;
    const names = words.filter(({ text }) => text.startsWith("-")).map(({ text }) => text);
    return [
      misnamed(
        flags,
        `has a placeholder. sade takes it for the long name, so its help shows "${shown}".`,
        names.join(", "),
      ),
    ];
  }
  return words.flatMap((word, index) => {
    const { text } = word;
    if (index > 1) {
      return text.startsWith("-")
        ? misnamed(word, "is one name too many. sade reads two, and silently drops the others.")
        : [];
    }
    if (text.includes("=")) {
      return misnamed(
        word,
        `holds "=". sade takes all of it for the name, which then never matches.`,
        text.replace(/=.*/, ""),
      );
    }
    const isShort = /^-[^-]./.test(text) && words.slice(0, 2).some((other) => other.text.startsWith("--"));
    const consequence = `has one dash and several letters. sade reads each letter as an option, so ${text} does not match.`;
    return isShort ? misnamed(word, consequence, text.slice(0, 2)) : [];
  });
}

/** `parse()` hands its settings to mri, where they count for every command. `commands` start with the root. */
export function applyParseSettings(commands: readonly Command[], source: SourceValue): void {
  const [root] = commands as [Command];
  const extra = emptyCommand(root.library, undefined, "whole");
  readNameLists(extra, source, { ...DIALECT, library: "sade", settings: [...DIALECT.settings, "lazy"] });
  for (const [name, setting] of extra.settings) root.settings.set(name, setting);
  root.findings.push(...extra.findings);
  root.unread.push(...extra.unread);
  widen(root, extra.extent);
  for (const option of extra.options) {
    const holders = commands.flatMap((command) =>
      option.names.flatMap(({ claim }) => optionClaiming(command, claim) ?? []),
    );
    if (holders.length === 0) root.options.push(option);
    for (const holder of new Set(holders)) merge(holder, option);
  }
}

function merge(holder: Field, { names, type, value, fallbacks }: Field): void {
  holder.names.push(
    ...names
      .filter((name) => !holder.names.some(({ claim }) => claim === name.claim))
      .map((name) => ({ ...name, role: "alias" as const })),
  );
  if (type) Object.assign(holder, { type, value });
  holder.fallbacks = fallbacks ?? holder.fallbacks;
}
