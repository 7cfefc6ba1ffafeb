import { kebabCase, listedName, type Name } from "../spec/names.js";
import { lineageOf, type Scope } from "../spec/scope.js";
import { fold, spell } from "../spec/syntax.js";
import { entryNames, siteOf, type Problem, type Site } from "./problem.js";

interface Claim {
  name: Name;
  who: string;
  at: Site;
}

/** Kinds: `option`, `global` when the other is a parent's, `repeat` within one field, and `subcommand`. */
export function noDuplicateNames(scope: Scope): Problem[] {
  const { syntax } = scope;
  const problems: Problem[] = [];
  const claims = new Map<string, Claim>();
  const claim = (kind: string, space: string, later: Claim): void => {
    const { name, who, at } = later;
    const key = space + fold(name.text, syntax);
    const first = claims.get(key);
    if (!first || !kind) return void claims.set(key, later);
    const isOwn = first.who === who;
    // Two negations clash only when their plain names do, and spellings of one option that merely overlap do no harm.
    if (
      first.name.negated
        ? name.negated
        : isOwn && !name.negated && (first.name.text !== name.text || first.name.short !== name.short)
    )
      return;
    const typed = at.entry ? `"${name.text}"` : spell(name, syntax);
    const caseNote = first.name.text === name.text ? "" : " when case is ignored";
    problems.push({
      rule: "no-duplicate-names",
      kind: isOwn ? "repeat" : first.at.command === at.command ? kind : "global",
      message: isOwn
        ? `${who} claims ${typed} twice.`
        : `${first.who} and ${who} both claim ${typed}${caseNote}, so only one of them can get it.`,
      at,
      other: first.at,
      subject: name.text,
    });
  };
  const isShared = syntax.shortPrefixes.some((prefix) => syntax.longPrefixes.includes(prefix));
  const spaceOf = (name: Name): string => (name.short && !isShared ? "s" : "l");
  for (const owner of lineageOf(scope)) {
    for (const slot of owner.layout.options) {
      if (owner !== scope && !slot.settings.global) continue;
      const who = owner === scope ? `\`${slot.key}\`` : `The global \`${slot.key}\``;
      for (const name of slot.names) {
        claim(owner === scope ? "option" : "", spaceOf(name), { name, who, at: siteOf(owner, slot, ...name.setting) });
      }
    }
  }
  for (const action of Object.keys(scope.spec.settings.actions ?? {})) {
    const name = listedName(kebabCase(action), []);
    claim("option", spaceOf(name), {
      name,
      who: `the action \`${action}\``,
      at: siteOf(scope, undefined, "actions", action),
    });
  }
  for (const { text, entry, at } of entryNames(scope)) {
    claim("subcommand", "c", { name: { text, short: false, setting: [] }, who: `\`${entry.name}\``, at });
  }
  return problems;
}
