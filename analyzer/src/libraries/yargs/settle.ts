import { kebabCase, nearest } from "@argwise/model";
import { suggestion } from "../../edits/edit.js";
import { widen, type Command } from "../../model/command.js";
import type { DraftFinding } from "../../model/draft-finding.js";
import { rename } from "../../model/rewrite.js";
import type { SourceText } from "../../flow/source-value.js";
import type { Instance } from "./instance.js";
import { claimOf, type Option } from "./scope.js";

function optionsOf({ scope }: Instance): Option[] {
  return scope.declared.options as Option[];
}

function descendantsOf(instance: Instance): Instance[] {
  return instance.children.flatMap((child) => [child, ...descendantsOf(child)]);
}

/** Completes a command once the whole file is read: yargs runs a builder only after all of its parent's calls. */
export function settle(instance: Instance): Command {
  const { declared } = instance.scope;
  const ancestors: Instance[] = [];
  for (let outer = instance.parent; outer; outer = outer.parent) ancestors.unshift(outer);
  declared.inherited = ancestors.flatMap(optionsOf).filter(({ isLocal }) => !isLocal);
  const inherited = new Set(declared.inherited.map(({ key }) => claimOf(key!)));
  for (const option of optionsOf(instance)) {
    if (option.hasOpenChoices || inherited.has(claimOf(option.key))) option.choices = undefined;
    const word = declared.positionals.find(({ key }) => claimOf(key!) === claimOf(option.key));
    if (word) option.label = word.label;
    if (word?.arity === "required") option.required = { at: word.site, undo: () => word.setArity("optional") };
  }

  const hasReferences = declared.references.length > 0 || declared.options.some(({ references }) => references!.length);
  if (hasReferences) gatherNames(declared, [...ancestors, ...descendantsOf(instance), instance]);
  const { positionalNames: names, described } = instance;
  if (names) declared.findings.push(...described.flatMap((key) => strayPositional(key, names, ancestors) ?? []));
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
  for (const member of family) {
    widen(declared, member.scope.declared.extent);
    for (const name of member.positionalNames ?? []) add(name);
    for (const option of optionsOf(member)) for (const { at } of option.names) add(at.text, option);
  }
}

function strayPositional(
  key: SourceText,
  own: readonly string[],
  ancestors: readonly Instance[],
): DraftFinding | undefined {
  const names = [...own, ...ancestors.flatMap(({ positionalNames }) => positionalNames ?? [])];
  // A helper may describe a positional that only some of its commands have.
  if (own.length === 0 || names.some((name) => claimOf(name) === claimOf(key.text))) return undefined;
  const meant = nearest(key.text, own) ?? (own.length === 1 ? own[0] : undefined);
  return {
    rule: "valid-references",
    at: key,
    message:
      `positional() names ${JSON.stringify(key.text)}, which the command's string does not have. ` +
      "yargs lists it in help, but applies its settings to no word.",
    fixes: () => [meant === undefined ? undefined : suggestion(`Change it to "${meant}"`, rename(key, meant))],
  };
}
