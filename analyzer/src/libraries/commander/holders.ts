import { replace } from "../../edits/edit.js";
import { settingsIn, truthIn } from "../../flow/source-value.js";
import { ancestorsOf, commandsUnder, type Command } from "../../model/command.js";
import type { Field } from "../../model/field.js";
import { methodNameOf } from "../../model/rewrite.js";
import { calleeName, unwrap, type Origin } from "../../syntax/nodes.js";
import { holderOf, keysFor, perCommand, returning, via } from "../common/holders.js";
import type { Elsewhere, Holder, ValueSet } from "../values.js";

/** The first version that keeps the values in `opts()`, and not on the command. */
export const OPTIONS_APART_SINCE = 7;

/** The methods that give the command back. */
const CHAINED =
  /^(action|add(Argument|Command|Help\w+|ImplicitHelpCommand|Option)|allow(Unknown|Excess)\w+|arguments?|combineFlag\w+|configure(Help|Output)|copyInheritedSettings|enablePositionalOptions|exitOverride|help(Command|Group|Option)|hook|nameFromFilename|on|once|option|parse(Async)?|passThroughOptions|requiredOption|show\w+AfterError|storeOptionsAsProperties)$/;
/** Those that do so only when they are given something to set. */
const SETTERS = /^(alias(es)?|description|executableDir|name|summary|usage|version)$/;
/** The other members of a command. */
const MEMBERS = `args command commands constructor createArgument createCommand createHelp createOption emit error help
  helpInformation options outputHelp parent processedArgs rawArgs registeredArguments`.split(/\s+/);

/** The objects through which a program gets at one command's values. */
export interface Holders {
  /** The command itself. */
  object: Holder;
  /** What `opts()` gives. */
  options: Holder;
  /** A positional, which a handler may take for the options. */
  argument: Holder;
}

export const holdersOf = perCommand(makeHolders);

function makeHolders(command: Command): Holders {
  const own = valuesOf(command, [command]);
  const all = valuesOf(command, [command, ...ancestorsOf(command)]);
  const options = holderOf(own);
  const byKey = (values: ValueSet, access: "read" | "write" | "source"): Holder => ({
    takesKey: { values, access },
    contents: [values],
  });
  const members = new Map([
    ["opts", returning(options)],
    ["optsWithGlobals", returning(holderOf(all))],
    ["_optionValues", options],
    ["rawArgs", { contents: [own], isOpaque: true }],
    ["getOptionValue", byKey(own, "read")],
    ["setOptionValue", byKey(own, "write")],
    ["setOptionValueWithSource", byKey(own, "write")],
    ["getOptionValueSource", byKey(own, "source")],
    ["getOptionValueSourceWithGlobals", byKey(all, "source")],
  ]);
  const properties = propertiesOf(command, own);
  const object: Holder = {
    values: properties,
    isParser: true,
    contents: [properties, own, all],
    member(name) {
      if (name === "parent") return command.parent && holdersOf(command.parent).object;
      const isValue = !!properties.keys.get(name)?.length;
      return (
        members.get(name) ??
        (isValue ? undefined : SETTERS.test(name) ? setter : CHAINED.test(name) ? chained : undefined)
      );
    },
  };
  const chained: Holder = { returns: object, contents: [] };
  const setter: Holder = { ...chained, needsArgument: true };
  return { object, options, argument: { values: argumentOf(command, own), contents: [] } };
}

/** The values of the options of some commands. */
function valuesOf(command: Command, commands: readonly Command[]): ValueSet {
  const fields = commands.flatMap(({ options }) => options);
  const implied = fields.flatMap(({ settings }) => [...settingsIn(settings?.get("implies")).keys()]);
  const isOld = command.library.majors.min < OPTIONS_APART_SINCE;
  const isRootSeen = [command, ...ancestorsOf(command)].at(-1)!.isParsed;
  // Unknown code that gets a parent may add options to each of its `commands`.
  const isListed = ancestorsOf(command).some(({ extent }) => extent === "open");
  const isOpen =
    !isRootSeen ||
    isListed ||
    !command.site ||
    commands.some(({ extent, unread }) => extent === "open" || unread.some(isOption));
  // A range of versions may give a handler the command in place of the options.
  const members = isOld && command.library.majors.max >= OPTIONS_APART_SINCE ? [...MEMBERS, "opts", "name"] : [];
  return {
    command,
    keys: keysFor(fields, [...implied, ...members], (field) => keysOf(field, command)),
    others: isOpen ? "unknown" : "none",
    elsewhere: (key) =>
      (commands.length === 1 ? inParent(key, command) : undefined) ??
      inArguments(key, command) ??
      inChild(key, command),
    adviceOnMember: (key) =>
      /^(opts|optsWithGlobals|parent|args|(output)?[hH]elp)$/.test(key)
        ? "This object has only the options. A handler gets the command as the parameter after it."
        : undefined,
  };
}

function isOption({ kind }: Command["unread"][number]): boolean {
  return kind === "option";
}

/** Before version 6, an option with only a short name has a capital for its key. */
function keysOf({ key, names }: Field, { library: { majors } }: Command): string[] {
  if (key === undefined) return [];
  if (names.some(({ spelling }) => spelling.startsWith("--"))) return [key];
  return [...(majors.max >= 6 ? [key] : []), ...(majors.min < 6 ? [key.toUpperCase()] : [])];
}

/** The command's own properties. Before version 7, and on request, the values are among them. */
function propertiesOf(command: Command, own: ValueSet): ValueSet {
  const choice = [command, ...ancestorsOf(command)]
    .flatMap(({ uses }) => uses)
    .find(({ name }) => name === "storeOptionsAsProperties");
  const isOld = command.library.majors.min < OPTIONS_APART_SINCE;
  const members = keysFor([], MEMBERS);
  if (isOld || (choice && truthIn(choice.args?.[0], true) !== false)) {
    // A command has many more members than are listed, so only a likely slip is a mistake.
    return { ...own, keys: new Map([...members, ...own.keys]), others: "unknown" };
  }
  return {
    command,
    keys: members,
    others: "unknown",
    elsewhere(key) {
      const [field] = own.keys.get(key) ?? [];
      if (!field || field.builtIn) return undefined;
      const advice = `Since version 7, commander keeps the value in \`opts()\`, not on the command.`;
      return { field, advice, redirect: via(".opts()") };
    },
  };
}

function inParent(key: string, command: Command): Elsewhere | undefined {
  const field = ancestorsOf(command)
    .flatMap(({ options }) => options)
    .find((option) => option.key === key && !option.builtIn);
  if (!field) return undefined;
  if (command.library.majors.min < 9) {
    return { field, advice: "It belongs to a parent command, and is only among that command's values." };
  }
  const redirect: Elsewhere["redirect"] = (object) => {
    const call: Origin = { ...object, node: unwrap(object.node) };
    const method = call.node.type === "CallExpression" && calleeName(call.node) === "opts" && methodNameOf(call);
    return method ? { title: "Call optsWithGlobals()", change: replace(method, "optsWithGlobals") } : undefined;
  };
  return { field, advice: "It belongs to a parent command. Read it from `optsWithGlobals()`.", redirect };
}

function inChild(key: string, command: Command): Elsewhere | undefined {
  const field = commandsUnder(command)
    .slice(1)
    .flatMap(({ options }) => options)
    .find((option) => option.key === key && !option.builtIn);
  return field && { field, advice: "It belongs to a subcommand, whose handler gets it as a parameter." };
}

function inArguments(key: string, { positionals }: Command): Elsewhere | undefined {
  const field = positionals.find((positional) => positional.key === key);
  return field && { field, advice: "commander gives a positional to the handler as a parameter of its own." };
}

function argumentOf(command: Command, own: ValueSet): ValueSet {
  return {
    command,
    keys: new Map(),
    others: "unknown",
    elsewhere(key) {
      const [field] = own.keys.get(key) ?? [];
      const isConverted = command.positionals.some(({ settings }) => settings?.has("argParser"));
      if (!field || isConverted || key in String.prototype || key in Array.prototype) return undefined;
      const before = command.positionals.map(({ label }) => label).join(", ");
      return { field, advice: `The handler gets ${before} first, and the options after that.` };
    },
  };
}
