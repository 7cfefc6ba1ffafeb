import { visibleEntries } from "../declare/visible-tree.js";
import { translator } from "../messages/translate.js";
import type { Environment } from "../process/host.js";
import { childScope, hasHelpCommand, lineageOf, type Scope } from "../spec/scope.js";
import { fold } from "../spec/syntax.js";
import { isTypable, mergeOffers, offerOf, positionOffers, valueOffer, type Offer } from "./offers.js";
import { commandsOffer, optionsOffer, spellingsOf, visibleTargets } from "./vocabulary.js";

/**
 * A command tree as numbered tables, so that each shell needs only a short loop over the words. Commands and offers
 * count from 1, as arrays do in zsh and fish. Command 1 is the root, and offer 1 proposes nothing.
 */
export interface Tables {
  commands: Command[];
  /** Keyed by a command's number, a space, and a word. */
  steps: Map<string, Step>;
  offers: Offer[];
}

export interface Command {
  /** The word that ends the options, or nothing. */
  end: string;
  /** What starts a bundle of short names, or nothing. */
  bundle: string;
  separators: readonly string[];
  /** The first characters of the prefixes. */
  leads: string[];
  ignoreCase: boolean;
  interspersed: boolean;
  /** The command that gets a positional word: this one, or its default subcommand. */
  fallback: number;
  /** The offer of its options. */
  options: number;
  /** The offer after the end word, or 0 when those words are positionals. */
  tail: number;
  /** The offer for each positional word. The last holds from there on. */
  positions: number[];
}

/** What an option or a subcommand's name does. */
export type Step = [
  /** The command that reads on. */
  next: number,
  /** How many words it needs, or -1 for a subcommand's name. */
  needs: number,
  /** How many words it takes beyond those: 0 for none, 1 for any number, and 2 for at most one. */
  many: number,
  /** The offer for its values, or 0 when it takes none. */
  value: number,
];

/** From the visible commands, the root first. */
export function createTables(scopes: Scope[], env: Environment): Tables {
  const numbers = new Map(scopes.map((scope, at) => [scope, at + 1]));
  const offers = [offerOf([])];
  const offerNumbers = new Map([[JSON.stringify(offers[0]), 1]]);
  const numberOf = (offer: Offer): number => {
    const key = JSON.stringify(offer);
    if (!offerNumbers.has(key)) offerNumbers.set(key, offers.push(offer));
    return offerNumbers.get(key)!;
  };
  const steps = new Map<string, Step>();

  const commands = scopes.map((scope): Command => {
    const { syntax } = scope;
    const chain = defaultChain(scope).filter((link) => numbers.has(link));
    const last = chain.at(-1)!;
    const add = (word: string, ...step: Step): void => {
      const key = `${numbers.get(scope)} ${fold(word, syntax)}`;
      if (isTypable(word) && !steps.has(key)) steps.set(key, step);
    };
    for (const link of chain) {
      const here = numbers.get(link)!;
      for (const target of visibleTargets(link)) {
        const slot = target.takesValue ? target.slot : undefined;
        const arity = slot?.arity ?? 0;
        const [needs, many] = arity === "many" ? [1, 1] : [arity, !arity && slot?.settings.takesNext ? 2 : 0];
        const value = slot ? numberOf(valueOffer(slot, link.path.slice(0, target.depth))) : 0;
        for (const word of spellingsOf(link, target)) add(word, here, needs, many, value);
      }
      for (const [word, child] of childrenOf(link)) add(word, numbers.get(child)!, -1, 0, 0);
      if (hasHelpCommand(link)) add("help", here, -1, 0, 0);
    }

    const options = numberOf(mergeOffers(chain.map((link) => optionsOffer(link, translator(link, env)))));
    const own = positionOffers(last.layout.positionals, last.path);
    const first = [...chain.map((link) => commandsOffer(link, translator(link, env))), ...own.slice(0, 1)];
    // Where no word but an option can stand, Tab proposes the options.
    const positions = scope.layout.subcommand
      ? [numberOf(mergeOffers(first.filter((offer) => !!offer))), 1]
      : own.map((offer) => (offer ? numberOf(offer) : options));
    const tailOwner = lineageOf(last).findLast(({ layout }) => layout.afterEnd);
    const prefixes = [...syntax.longPrefixes, ...syntax.shortPrefixes].filter(Boolean);
    return {
      end: syntax.endOfOptions || "",
      bundle: (syntax.bundling && (syntax.shortPrefixes.includes("-") ? "-" : syntax.shortPrefixes[0])) || "",
      separators: syntax.separators,
      leads: [...new Set(prefixes.map((prefix) => [...prefix][0]!))],
      ignoreCase: syntax.ignoreCase,
      interspersed: syntax.interspersed,
      fallback: numbers.get(last)!,
      options,
      tail: tailOwner ? numberOf(valueOffer(tailOwner.layout.afterEnd!, tailOwner.path)) : 0,
      positions: positions.slice(0, positions.findLastIndex((offer) => offer !== positions.at(-1)) + 2),
    };
  });
  return { commands, steps, offers };
}

/** Each name of each subcommand. A class that stands among its own parents leads back to their subcommands. */
function childrenOf(scope: Scope): [word: string, child: Scope][] {
  const first = lineageOf(scope).find(({ spec }) => spec === scope.spec)!;
  return visibleEntries(first).flatMap((entry) =>
    [entry.name, ...entry.aliases].map((word): [string, Scope] => [word, childScope(first, entry)!]),
  );
}

/** A command, its default subcommand, and so on. */
function defaultChain(scope: Scope): Scope[] {
  const name = scope.layout.subcommand?.settings.default;
  const child = childrenOf(scope).find(([word]) => word === name)?.[1];
  return [scope, ...(child?.parent === scope ? defaultChain(child) : [])];
}
