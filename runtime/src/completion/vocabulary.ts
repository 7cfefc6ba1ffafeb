import { visibleEntries } from "../declare/visible-tree.js";
import type { Say } from "../messages/translate.js";
import { scanWord } from "../parse/scanner.js";
import { hasHelpCommand, type Scope, type Target } from "../spec/scope.js";
import { spell } from "../spec/syntax.js";
import { offerOf, type Offer } from "./offers.js";

export function visibleTargets(scope: Scope): Target[] {
  return scope.targets.filter(({ slot }) => !slot?.hidden);
}

/** Each option, as help spells it. */
export function optionsOffer(scope: Scope, say: Say): Offer {
  const helpOf = ({ slot, special, action }: Target): string => {
    if (slot) return say.own(slot.settings.help);
    if (action) return say.own(scope.spec.settings.actions![action]!.help);
    return say(special === "help" ? "helpOption" : "versionOption");
  };
  return offerOf(
    visibleTargets(scope).flatMap((target) =>
      target.names.map((name) => [spell(name, scope.syntax), helpOf(target)] as const),
    ),
  );
}

export function commandsOffer(scope: Scope, say: Say): Offer {
  const words = visibleEntries(scope).flatMap(({ name, aliases, summary }) =>
    [name, ...aliases].map((word) => [word, say.own(summary)] as const),
  );
  return offerOf(words.length > 0 && hasHelpCommand(scope) ? [...words, ["help", say("helpCommand")]] : words);
}

/** Every word that the scanner takes for an option: with any prefix, and cut short where a value may follow. */
export function spellingsOf({ syntax, names }: Scope, target: Target): string[] {
  const forms = target.names.flatMap(({ text, short }) => {
    const letters = [...text];
    const starts = syntax.abbreviations && target.takesValue ? letters.map((_, at) => letters.slice(0, at + 1)) : [];
    const texts = [text, ...starts.map((start) => start.join(""))];
    return (short ? syntax.shortPrefixes : syntax.longPrefixes).flatMap((prefix) => texts.map((text) => prefix + text));
  });
  return forms.filter((word) => {
    const [token] = scanWord(word, syntax, names) ?? [];
    return token?.target === target && token.typed === word;
  });
}
