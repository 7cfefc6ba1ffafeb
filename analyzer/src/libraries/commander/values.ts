import { itemsIn, textIn } from "../../flow/source-value.js";
import { ancestorsOf, type Command } from "../../model/command.js";
import { receiverOf } from "../common/holders.js";
import type { Holder, LibraryValues, ValueOrigin } from "../values.js";
import { factsOf } from "./facts.js";
import { holdersOf, OPTIONS_APART_SINCE } from "./holders.js";
import { shadowedIn } from "./shadowed.js";

export const values: LibraryValues = {
  origins: (command) => [
    ...command.uses.flatMap((use) => receiverOf(use, holdersOf(command).object)),
    ...inHandlers(command),
    ...inHooks(command),
    ...outOfSight(command),
  ],
  facts: factsOf,
  shadowed: shadowedIn,
  parseOf({ uses, parent, extent }) {
    const parses = uses.filter(({ name }) => /^parse(Async|Options)?$/.test(name));
    return parses.length === 1 && !parent && extent === "whole" ? parses[0] : undefined;
  },
};

/** A handler gets each positional, then the options, then the command. Before version 7, those two are one object. */
function inHandlers(command: Command): ValueOrigin[] {
  const { handlers, positionals, library } = command;
  const { object, options, argument } = holdersOf(command);
  // Versions differ in what they make of half a pair of brackets, whose arity is not known.
  if (positionals.some(({ partial, arity, branch }) => partial || !arity || branch !== positionals[0]?.branch)) {
    return handlers.map(() => ({ kind: "unseen", holder: object }));
  }
  const last = library.majors.max < OPTIONS_APART_SINCE ? [object] : [options, object];
  const parameters = [...positionals.map(() => argument), ...last];
  const isCountKnown = library.majors.min >= OPTIONS_APART_SINCE;
  const count = isCountKnown ? parameters.length : undefined;
  return handlers.flatMap(({ value: callee }): ValueOrigin[] => [
    ...parameters.map((holder, index) => ({ kind: "parameter" as const, callee, index, count, holder })),
    { kind: "parameter", callee, index: "this", holder: object },
  ]);
}

/** A hook gets the command that it is set on, and the one that runs. A listener has the command as `this`. */
function inHooks(command: Command): ValueOrigin[] {
  const holder = holdersOf(command).object;
  return [command, ...ancestorsOf(command)].flatMap((owner) =>
    owner.uses.flatMap(({ name, args }): ValueOrigin[] => {
      const callee = itemsIn(args?.[1])[0]?.value;
      if (!callee) return [];
      if (name === "on") return owner === command ? [{ kind: "parameter", callee, index: "this", holder }] : [];
      if (name !== "hook") return [];
      const isSubcommands = textIn(args?.[0])?.text === "preSubcommand";
      const mayRun = !isSubcommands || command.parent === owner;
      const indexes = [...(owner === command ? [0] : []), ...(mayRun ? [1] : [])];
      return indexes.map((index) => ({ kind: "parameter", callee, index, holder }));
    }),
  );
}

/** Any file may import the package's own `program`, and a subcommand that is not read may ask its parent. */
function outOfSight(command: Command): ValueOrigin[] {
  const holder = holdersOf(command).object;
  const hasUnread = command.unread.some(({ kind }) => kind === "command");
  const isGlobal = !command.parent && (!command.site || command.uses.some(({ node }) => node === command.site?.node));
  const module: Holder = {
    ...holder,
    member: (name) => (/^(program|default)$/.test(name) ? holder : holder.member?.(name)),
  };
  return [
    ...(hasUnread ? [{ kind: "unseen" as const, holder: holdersOf(command).options }] : []),
    ...(isGlobal ? [{ kind: "import" as const, specifier: "commander", holder: module }] : []),
  ];
}
