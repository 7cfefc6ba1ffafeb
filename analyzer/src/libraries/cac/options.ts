import { exportPath, primitive } from "../../evaluate/value.js";
import type { Call } from "../../flow/frame.js";
import { isShared } from "../../flow/source-ref.js";
import { isComplete, itemsIn, settingsIn, textIn, wordsIn, type SourceText } from "../../flow/source-value.js";
import { widen, type Command } from "../../model/command.js";
import type { Field, Name } from "../../model/field.js";
import { dropLink, dropWord } from "../../model/rewrite.js";
import { dashed, defaultIn } from "../common/fields.js";
import { misnamedFlags, uselessSettings } from "./mistakes.js";

/** The property under which cac stores a name. Only what comes before the first dot is put in camel case. */
export function keyOf(name: string): string {
  return name.replace(/^[^.]*/, (head) =>
    head.replace(/([a-z])-([a-z])/g, (_, a: string, b: string) => a + b.toUpperCase()),
  );
}

/** Adds what `option("-p, --port <n>", help, config)` declares. */
export function addOption(command: Command, call: Call, flags: SourceText | undefined): Field {
  const [, help, config] = call.args;
  const settings = settingsIn(config);
  const option: Field = {
    key: undefined,
    label: "this option",
    site: call,
    joined: call,
    branch: call.branch,
    names: [],
    partial: !flags,
    help: textIn(help)?.text,
    settings,
    fallbacks: defaultIn(settings.get("default")),
    remove: () => (isShared(call) ? undefined : dropLink(call)),
  };
  command.options.push(option);
  if (!flags) {
    widen(command, "open");
    return option;
  }

  const words = wordsIn({ ...flags, text: flags.text.replace(/[<[].+/, "") }, /[^\s,]([^,]*[^\s,])?/g);
  const bareOf = ({ text }: SourceText): string => text.replace(/^--?|\.\*/g, "");
  const keyIn = (word: SourceText): string => keyOf(bareOf(word).replace(/^no-/, ""));
  const main = words.toSorted((a, b) => keyIn(a).length - keyIn(b).length).at(-1);
  option.names = words.map((at): Name => {
    const claim = (bareOf(at).startsWith("no-") ? "no-" : "") + keyIn(at);
    const traits: Pick<Name, "role" | "remove"> =
      at === main ? { role: "main" } : { role: "alias", remove: () => dropWord(at, words) };
    return { spelling: dashed(bareOf(at)), claim, at, ...traits };
  });
  option.key = main && keyIn(main);
  option.label = main ? dashed(bareOf(main)) : option.label;
  option.value = flags.text.includes("<") ? "required" : flags.text.includes("[") ? "optional" : "none";
  option.valueName = /[<[]([^>\]]+)/.exec(flags.text)?.[1];
  const type = settings.get("type");
  option.repeatable = type?.value.kind === "array";
  const converter = option.repeatable ? itemsIn(type)[0]?.value : undefined;
  const global = converter && exportPath(converter, "globalThis");
  option.type = option.value === "none" ? "boolean" : /^(String|Number)$/.exec(global ?? "")?.[0].toLowerCase();
  if (isNegation(option) && isComplete(config)) {
    option.fallbacks ??= [{ ...flags, item: undefined, value: primitive(true, flags), setting: "default" }];
  }
  command.findings.push(...misnamedFlags(flags, words), ...uselessSettings(option, help, config));
  return option;
}

/** Whether an option is declared as `--no-x`. */
export function isNegation({ names }: Field): boolean {
  return names.some(({ claim }) => claim.startsWith("no-"));
}
