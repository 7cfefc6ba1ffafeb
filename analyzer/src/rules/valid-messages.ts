import { checkCatalog, defaultMessages, type CatalogProblem, type MessageKey } from "@argwise/model";
import type { Fix, Place, SourceFile } from "../api.js";
import type { ArgwiseCall } from "../libraries/argwise/builders.js";
import { callCatalogOf, templatesOf } from "../libraries/argwise/call-catalogs.js";
import { memberAt, slotAt } from "../libraries/argwise/declared.js";
import { settingsAt } from "../libraries/argwise/places.js";
import { suggestion } from "../edits/edit.js";
import { removeItem } from "../edits/lists.js";
import { placeInString, replaceInString, replaceKey, replaceString } from "../edits/strings.js";
import type { Env } from "../evaluate/env.js";
import { evaluate } from "../evaluate/evaluate.js";
import type { Member } from "../evaluate/value.js";
import { calleeName, placeOf, writtenName } from "../syntax/nodes.js";
import { outlineOf, useOf } from "../syntax/outline.js";
import { classFinding, classProblems } from "../libraries/argwise/class-problems.js";
import { declarationsIn } from "../libraries/argwise/declarations.js";
import type { DraftFinding } from "../model/draft-finding.js";
import type { Rule } from "./rule.js";

const id = "valid-messages";

export const validMessages: Rule = {
  id,
  level: "error",
  description: "Require known keys and placeholders in a catalog",
  *checkCommand(command) {
    for (const found of classProblems(command, id)) {
      const { problem, site, owner } = found;
      const written = settingsAt(site)!;
      const catalog = slotAt(written, site.setting.slice(0, -1))!.value();
      const member = memberAt(written, site.setting);
      if (!member || (catalog.kind === "object" && catalog.through)) continue;
      const details = describe({ ...problem, key: String(site.setting.at(-1)) }, member, owner.value.file);
      if (details) yield { ...classFinding(found), ...details };
    }
  },
  checkFile: (top) => declarationsIn(top).calls.flatMap((call) => mistakesIn(call, top)),
};

/** In a `defineMessages()`, or in a plain object that a parsing function is given. */
function mistakesIn(call: ArgwiseCall, top: Env): DraftFinding[] {
  const { node } = call;
  const isDefinition = call.name === "defineMessages";
  const catalog = isDefinition ? evaluate(node, top) : callCatalogOf(call, top)?.catalog;
  if (catalog?.kind !== "object" || (!isDefinition && catalog.through)) return [];
  return checkCatalog(templatesOf(catalog)).flatMap((problem) => {
    const member = catalog.members.get(problem.key)!;
    const details = describe(problem, member, top.file);
    const use = member.via?.find(({ file }) => file === top.file) ?? { node: node.arguments.at(-1)!, file: top.file };
    return details ? { rule: id, at: placeOf(use), message: problem.message, ...details } : [];
  });
}

/** An entry of this file is marked itself. One in a JSON file or a plain object elsewhere is marked where it is used. */
function describe(problem: CatalogProblem, member: Member, file: SourceFile): Partial<DraftFinding> | undefined {
  const place = placeOfFault(problem, member);
  const details = { identity: [problem.key, problem.span].join(), fixes: () => fixesFor(problem, member) };
  if (member.file === file) return { ...details, at: place, related: [] };
  return isInDefinition(member) ? undefined : { ...details, related: [{ ...place, message: "The entry" }] };
}

function isInDefinition({ property, file }: Member): boolean {
  const outline = outlineOf(file);
  const { parent } = useOf(outline.parents.get(property)!, outline);
  return parent?.type === "CallExpression" && calleeName(parent) === "defineMessages";
}

function placeOfFault({ kind, span }: CatalogProblem, member: Member): Place {
  if (kind === "unknown-key") return placeOf({ node: member.key, file: member.file });
  return (span && placeInString(member, ...span)) ?? placeOf(member);
}

function fixesFor({ kind, key, span, suggestion: meant }: CatalogProblem, member: Member): (Fix | undefined)[] {
  const { file, property } = member;
  if (kind === "empty") {
    return [suggestion("Insert the English message", replaceString(member, defaultMessages[key as MessageKey]))];
  }
  if (span)
    return meant ? [suggestion(`Change it to {${meant}}`, replaceInString(member.value(), ...span, meant))] : [];
  const renaming = meant && !hasSibling(member, meant) ? replaceKey({ node: member.key, file }, property, meant) : [];
  return [
    suggestion(`Change it to "${meant}"`, renaming),
    suggestion("Remove the entry", removeItem({ node: property, file })),
  ];
}

function hasSibling({ property, file }: Member, key: string): boolean {
  const object = outlineOf(file).parents.get(property);
  const siblings = object?.type === "ObjectExpression" ? object.properties : [];
  return siblings.some((other) => other.type === "Property" && writtenName(other.key, other.computed) === key);
}
