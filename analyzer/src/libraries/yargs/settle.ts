import { kebabCase } from "@argwise/model";
import { suggestion } from "../../edits/edit.js";
import { widen, type Command } from "../../model/command.js";
import type { DraftFinding } from "../../model/draft-finding.js";
import { nearMatch } from "../../model/near-match.js";
import { rename } from "../../model/rewrite.js";
import type { SourceText } from "../../flow/source-value.js";
import type { Instance } from "./instance.js";
import { isRewritten } from "./parse-settings.js";
import { claimOf, type Option } from "./scope.js";
import { addTraits, builtInsOf, movePositionals } from "./traits.js";

function optionsOf({ scope }: Instance): Option[] {
  return scope.declared.options as Option[];
}

function descendantsOf(instance: Instance): Instance[] {
  return instance.children.flatMap((child) => [child, ...descendantsOf(child)]);
}

/** Completes the commands once all calls are made: yargs runs a builder only after all of its parent's calls. */
export function settle(instances: readonly Instance[]): Command[] {
  const commands = instances.map(settleOne);
  for (const { scope, described } of instances) movePositionals(scope, described);
  return commands;
}

function settleOne(instance: Instance): Command {
  const { declared } = instance.scope;
  const ancestors: Instance[] = [];
  for (let outer = instance.parent; outer; outer = outer.parent) ancestors.unshift(outer);
  declared.inherited = ancestors.flatMap(optionsOf).filter(({ isLocal }) => !isLocal);
  const inherited = new Set(declared.inherited.map(({ key }) => claimOf(key!)));
  const hasMiddleware = isRewritten([...ancestors, instance].map(({ scope }) => scope.declared));
  for (const option of optionsOf(instance)) {
    addTraits(option);
    // Middleware that runs before validation may replace a default.
    const isDefaultOpen = hasMiddleware && !!option.fallbacks?.length;
    if (option.hasOpenChoices || isDefaultOpen || inherited.has(claimOf(option.key))) option.choices = undefined;
    const word = declared.positionals.find(({ key }) => claimOf(key!) === claimOf(option.key));
    if (word) option.label = word.label;
    if (word?.arity === "required") option.required = { at: word.site, undo: () => word.setArity("optional") };
  }

  if (!instance.parent) declared.implied = builtInsOf(declared);

  const hasReferences = declared.references.length > 0 || declared.options.some(({ references }) => references!.length);
  if (hasReferences) gatherNames(declared, [...ancestors, ...descendantsOf(instance), instance]);
  const { positionalNames: names, described } = instance;
  if (names)
    declared.findings.push(...described.flatMap((key) => strayPositional(key, names, described, ancestors) ?? []));
  return declared;
}

/** A setting holds in the commands below its own, and sees the options of those above. */
function gatherNames(declared: Command, family: readonly Instance[]): void {
  const add = (name: string, option?: Option): void => {
    for (const spelling of [name, claimOf(name), ...(name.length > 1 ? [kebabCase(name)] : [])]) {
      declared.referable.set(spelling, option);
    }
  };
  for (const name of ["help", "version"]) add(name);
  const references = [declared, ...declared.options].flatMap(({ references }) => references ?? []);
  for (const member of family) {
    const { extent, uses, unread } = member.scope.declared;
    if (extent === "open") widen(declared, extent);
    // These bring values under any name.
    const hasOthers = uses.some(({ name }) => /^(env|config|pkgConf|middleware)$/.test(name));
    if (hasOthers || extent === "exported" || unread.length > 0) for (const each of references) each.lenient = true;
    for (const name of member.positionalNames ?? []) add(name);
    for (const option of optionsOf(member)) for (const { at } of option.names) add(at.text, option);
  }
}

function strayPositional(
  key: SourceText,
  own: readonly string[],
  described: readonly SourceText[],
  ancestors: readonly Instance[],
): DraftFinding | undefined {
  const names = [...own, ...ancestors.flatMap(({ positionalNames }) => positionalNames ?? [])];
  // A helper may describe a positional that only some of its commands have.
  if (own.length === 0 || names.some((name) => claimOf(name) === claimOf(key.text))) return undefined;
  const left = own.filter((name) => !described.some(({ text }) => claimOf(text) === claimOf(name)));
  const bare = key.text.replace(/[\s<>[\].]/g, "");
  const meant = own.includes(bare) ? bare : (nearMatch(bare, left) ?? (left.length === 1 ? left[0] : undefined));
  const fault = own.includes(bare)
    ? `takes a name without brackets or dots, so ${JSON.stringify(key.text)} is none of the command's positionals`
    : `names ${JSON.stringify(key.text)}, which is none of the command's positionals`;
  return {
    rule: "valid-references",
    at: key,
    message: `positional() ${fault}. yargs applies these settings to no argument.`,
    fixes: () => [meant === undefined ? undefined : suggestion(`Change it to "${meant}"`, rename(key, meant))],
  };
}
