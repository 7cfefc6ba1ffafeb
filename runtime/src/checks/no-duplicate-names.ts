import type { EntrySpec } from "../spec/command-spec.js";
import type { Slot } from "../spec/layout.js";
import { kebabCase, listedName, type Name } from "../spec/names.js";
import { entriesOf, lineageOf, type Scope } from "../spec/scope.js";
import { fold, spell } from "../spec/syntax.js";
import { entrySite, siteOf, type Problem, type Site } from "./problem.js";

const rule = "no-duplicate-names";

/** A field's claim on a name or, without a slot, an action's. */
interface Claim {
  name: Name;
  owner: Scope;
  slot: Slot | undefined;
}

/** Kinds: `option`, `global` when the other is a parent's, `repeat` within one field, and `subcommand`. */
export function noDuplicateNames(scope: Scope): Problem[] {
  const { syntax, layout, spec } = scope;
  const claims: Claim[] = [];
  for (const owner of lineageOf(scope)) {
    if (owner === scope && spec.settings.actions) claims.push(...actionClaims(scope));
    for (const slot of owner.layout.options) {
      if (owner === scope || slot.settings.global) for (const name of slot.names) claims.push({ name, owner, slot });
    }
  }

  const problems = layout.subcommand ? checkEntries(scope) : [];
  const firsts = new Map<string, Claim>();
  let isShared = false;
  for (const prefix of syntax.shortPrefixes) isShared ||= syntax.longPrefixes.includes(prefix);
  for (const claim of claims) {
    const key = (claim.name.short && !isShared ? "s" : "l") + fold(claim.name.text, syntax);
    const first = firsts.get(key);
    if (first && claim.owner === scope) problems.push(...optionClash(scope, first, claim));
    else firsts.set(key, claim);
  }
  return problems;
}

/** `static command` heads a class, so its actions claim their names before the fields do. */
function actionClaims(owner: Scope): Claim[] {
  return Object.keys(owner.spec.settings.actions!).map((action) => ({
    name: listedName(kebabCase(action), ["actions", action]),
    owner,
    slot: undefined,
  }));
}

function optionClash(scope: Scope, first: Claim, later: Claim): Problem[] {
  const [a, b] = [first.name, later.name];
  const isGlobal = first.owner !== scope;
  const isOwn = !isGlobal && !!first.slot && first.slot === later.slot;
  // Two negations clash only when their plain names do, and spellings of one option that merely overlap do no harm.
  if (a.negated ? b.negated : isOwn && !b.negated && (a.text !== b.text || a.short !== b.short)) return [];
  const party = ({ name, owner, slot }: Claim): Party => ({
    who: slot ? `${owner === scope ? "" : "the global "}\`${slot.key}\`` : `the action \`${name.setting[1]}\``,
    text: name.text,
    at: siteOf(owner, slot, ...name.setting),
  });
  return [clash(isOwn ? "repeat" : isGlobal ? "global" : "option", spell(b, scope.syntax), party(first), party(later))];
}

function checkEntries(scope: Scope): Problem[] {
  const problems: Problem[] = [];
  const firsts = new Map<string, EntrySpec>();
  entriesOf(scope).forEach((entry) => {
    for (let alias = -1; alias < entry.aliases.length; alias++) {
      const key = fold(alias < 0 ? entry.name : entry.aliases[alias]!, scope.syntax);
      const first = firsts.get(key);
      if (first) problems.push(entryClash(scope, key, first, entry, alias));
      else firsts.set(key, entry);
    }
  });
  return problems;
}

function entryClash(scope: Scope, key: string, first: EntrySpec, later: EntrySpec, alias: number): Problem {
  const party = (entry: EntrySpec, alias: number): Party => ({
    who: `\`${entry.name}\``,
    text: entry.aliases[alias] ?? entry.name,
    at: entrySite(scope, entry, alias),
  });
  const firstAlias = [first.name, ...first.aliases].findIndex((text) => fold(text, scope.syntax) === key) - 1;
  const claimant = party(later, alias);
  return clash(first === later ? "repeat" : "subcommand", `"${claimant.text}"`, party(first, firstAlias), claimant);
}

interface Party {
  who: string;
  text: string;
  at: Site;
}

function clash(kind: string, typed: string, first: Party, { who, text, at }: Party): Problem {
  const caseNote = first.text === text ? "" : " when case is ignored";
  const message =
    kind === "repeat"
      ? `${who} has the name ${typed} twice.`
      : `${typed} is used by both ${first.who} and ${who}${caseNote}. Give one of them another name.`;
  return { rule, kind, message, at, other: first.at, subject: text };
}
