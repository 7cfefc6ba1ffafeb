import { isOpaque, stringOf, type ExternalValue, type Value } from "../../evaluate/value.js";
import type { Call } from "../../flow/frame.js";
import { isLikely } from "../common/is-likely.js";
import { emptyCommand, type Command } from "../../model/command.js";
import type { Positional } from "../../model/field.js";
import type { Library } from "../library.js";
import { libraryAt } from "../versions.js";
import { isShared } from "../../flow/source-ref.js";
import { dropLink, placeOfLink } from "../../model/rewrite.js";
import { addAlias } from "./add-alias.js";
import { CommandHandle, create, type Program } from "./command.js";
import { behavior } from "./behavior.js";
import { parseLine } from "./line.js";
import { ArgumentHandle, type ValueHandle } from "./parts.js";
import { values } from "./values.js";
import { executables } from "./program.js";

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
  prefilter:
    /commander|\.(?:option\s*\((?!\s*["'`]\w)|(?:requiredOption|add(?:Option|Argument|Command)|arguments?|command)\s*\()/,
  packages: PACKAGES,
  fingerprints: [
    {
      name: "Command",
      isClass: true,
      anchor: /commander\.missingArgument/,
      has: [/\bparseOptions\(/, /\bcreateCommand\(/],
    },
    {
      name: "Option",
      isClass: true,
      anchor: /\bmakeOptionMandatory\([\w$]+ ?= ?(?:true|!0)\)/,
      has: [/\battributeName\(/, /\.argChoices\b/],
    },
    { name: "Argument", isClass: true, anchor: /\bargOptional\(\) ?\{/, has: [/\bargRequired\(/, /\.argChoices\b/] },
  ],
  program: executables,
  parseLine,
  behavior,
  values,
  start(top) {
    let global: CommandHandle | undefined;
    const program: Program = {
      library: libraryAt(top, "commander", "commander"),
      commands: [],
      parts: [],
    };
    return {
      declares: /^(option|requiredOption|arguments?|command|(add|create|)(Option|Argument|Command))$/,
      create: (callee, call) => create(program, exportOf(callee)?.replace(/^create/, "") ?? "", call),
      // Up to version 11, the package is itself the global program.
      exported: (value) =>
        /^(program)?$/.test(exportOf(value) ?? "?")
          ? (global ??= Object.assign(new CommandHandle(program, undefined, "whole"), { isGlobal: true }))
          : undefined,
      isCommandType: (value) => exportOf(value) === "Command",
      recognizes: (name, args, env) => isTelling(name, args) && isLikely(env, PACKAGES),
      adopt: () => new CommandHandle(program, undefined, "exported"),
      finish: () => finish(program),
    };
  },
  addAlias,
};

function finish(program: Program): Command[] {
  const commands = program.commands.map((handle) => {
    const { declared, added } = handle;
    handle.finish();
    for (const { part, call } of added) join(declared, part, call);
    return declared;
  });
  for (const part of program.parts.filter(({ isAdded }) => !isAdded)) {
    commands.push(emptyCommand(program.library, undefined, "open"));
    join(commands.at(-1)!, part, undefined);
  }
  return commands;
}

/** An `Option` may get settings after it is added, so it joins its commands last. */
function join(command: Command, part: ValueHandle, call: Call | undefined): void {
  const field = call ? { ...part.field, joined: call, branch: call.branch } : part.field;
  const isOwnLink = !!call && !isShared(call) && !/^(command|arguments|version)$/.test(call.name);
  if (isOwnLink) field.remove = () => dropLink(call);
  if (part.hasParser) field.required = undefined;
  command.findings.push(...part.findings);
  if (part instanceof ArgumentHandle) {
    const positional = field as Positional;
    const link = isOwnLink && placeOfLink(call);
    if (link) positional.movable = { ...link, form: "link" };
    if (positional.needsWord && !part.hasParser && !positional.choices) {
      positional.required = {
        at: positional.site,
        undo: () => (positional.arity === "list" ? undefined : positional.setArity("optional")),
      };
    }
    command.positionals.push(positional);
  } else {
    command.options.push(field);
    if (field.key !== undefined) command.referable.set(field.key, field);
  }
}
