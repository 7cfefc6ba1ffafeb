import { isOpaque, stringOf, type ExternalValue, type Value } from "../../evaluate/value.js";
import type { Call, ChainLibrary } from "../chains/frame.js";
import { walkChains } from "../chains/walk.js";
import { isLikely, majorOf } from "../manifest.js";
import { emptyCommand, widen, type Declared, type Positional } from "../model/declared.js";
import type { Library } from "../model/library.js";
import { isShared } from "../model/parts.js";
import { dropLink, placeOfLink } from "../model/rewrite.js";
import { signs } from "../sign.js";
import { CommandHandle, create, type Program } from "./command.js";
import { conductOf } from "./conduct.js";
import { ArgumentHandle, type ValueHandle } from "./parts.js";

const PACKAGES = ["commander", "@commander-js/extra-typings"];

function exportOf({ specifier, path }: ExternalValue): string | undefined {
  return PACKAGES.includes(specifier.replace(/\/esm\.mjs$/, "")) ? path.join(".") : undefined;
}

/** Whether a call is written as commander's are, and as those of yargs are not. */
function isTelling(name: string, [first, second]: readonly Value[]): boolean {
  const text = stringOf(first);
  if (name === "option") return !!text?.startsWith("-") && second?.kind !== "object";
  if (name === "command") return text !== undefined && !second;
  return /^(requiredOption|add(Option|Argument|Command))$/.test(name)
    ? !!first && (!!text || isOpaque(first))
    : /^[<[]/.test(text ?? "");
}

export const commander: Library = {
  name: "commander",
  sign: signs.commander,
  read(top) {
    let major: number | undefined;
    let likely: boolean | undefined;
    let global: CommandHandle | undefined;
    const program: Program = { major: () => (major ??= majorOf(top, "commander")), commands: [], parts: [] };
    const library: ChainLibrary = {
      declares: /^(option|requiredOption|arguments?|command|(add|create|)(Option|Argument|Command))$/,
      create: (callee, call) => create(program, exportOf(callee)?.replace(/^create/, "") ?? "", call),
      // Up to version 11, the package is itself the global program.
      exported: (value) =>
        /^(program)?$/.test(exportOf(value) ?? "?")
          ? (global ??= Object.assign(new CommandHandle(program, undefined, "whole"), { isGlobal: true }))
          : undefined,
      isCommandType: (value) => exportOf(value) === "Command",
      recognizes: (name, args) => isTelling(name, args) && (likely ??= isLikely(top, PACKAGES)),
      adopt: () => new CommandHandle(program, undefined, "exported"),
    };
    walkChains(top, library);

    const commands = program.commands.map(({ declared, added }) => {
      for (const { part, call } of added) join(declared, part, call);
      // A loop over `program.commands` reaches each subcommand in a way that is not followed.
      if (/\.commands\b/.test(top.file.text)) widen(declared, "exported");
      return declared;
    });
    for (const part of program.parts.filter(({ isAdded }) => !isAdded)) {
      commands.push(emptyCommand(undefined, "open"));
      join(commands.at(-1)!, part, undefined);
    }
    return { commands, conduct: conductOf(program.major) };
  },
};

/** An `Option` may get settings after it is added, so it joins its commands last. */
function join(command: Declared, part: ValueHandle, call: Call | undefined): void {
  const field = call ? { ...part.field, joined: call, branch: call.branch } : part.field;
  const isOwnLink = !!call && !isShared(call) && !/^(command|arguments|version)$/.test(call.name);
  if (isOwnLink) field.remove = () => dropLink(call);
  if (part.hasParser) field.required = undefined;
  command.mistakes.push(...part.mistakes);
  if (part instanceof ArgumentHandle) {
    const positional = field as Positional;
    const link = isOwnLink && placeOfLink(call);
    if (link) positional.movable = { ...link, form: "link" };
    if (positional.needsWord && !part.hasParser && !positional.choices) {
      positional.required = {
        at: positional.site,
        undo: () => (positional.shape === "list" ? undefined : positional.reshape("optional")),
      };
    }
    command.positionals.push(positional);
  } else {
    command.options.push(field);
    if (field.key !== undefined) command.referable.set(field.key, field);
  }
}
