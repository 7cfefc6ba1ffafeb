import { namesOf, type Site } from "@argwise/model";
import type { Fix } from "../api.js";
import { isOwn, type Blame } from "../libraries/argwise/blame.js";
import { declaredFields, ownFields, type DeclaredClass, type DeclaredField } from "../libraries/argwise/declared.js";
import { suggestion } from "../edits/edit.js";
import { removeItem, removeSpan } from "../edits/lists.js";
import { replaceKey } from "../edits/strings.js";
import { itemAt } from "../evaluate/value.js";
import { entryAt, renameEntry } from "../libraries/argwise/edits/commands.js";
import { freeName } from "../model/free-names.js";
import { dropName, renameOption } from "../libraries/argwise/edits/names.js";
import { changeSettings, codeOf, removePart } from "../libraries/argwise/edits/settings.js";
import { inWords } from "../libraries/argwise/edits/wording.js";
import { isWithin, placeOf } from "../syntax/nodes.js";
import { otherParty, type Mistake, type Rule } from "./rule.js";

const id = "no-duplicate-names";

export const noDuplicateNames: Rule = {
  id,
  level: "error",
  description: "Disallow two claims on one spelling",
  advise(blame) {
    const { site, other } = blame;
    const isOfGroups = site.fields.length > 1 && other!.fields.length > 1;
    // However many names two groups share, a prefix mends them all.
    return { fixes: () => fixesFor(blame), ...(isOfGroups && { identity: other!.fields[0]!.name }) };
  },
  inspect: ({ classes }) =>
    classes.flatMap((owner) => [...fieldsTwice(owner), ...ownFields(owner).flatMap(entriesTwice)]),
};

function fixesFor({ problem, owner, site, other }: Blame): (Fix | undefined)[] {
  const { kind, within, subject } = problem;
  const parties = [within ?? site, other!];
  if (parties[0]!.entry) return subcommandFixes(parties);
  if (kind === "repeat") return [dropName(parties[0]!, owner)];

  const mendable = parties.filter((party) => (party === within ? party.fields.length === 1 : isOwn(party, owner)));
  const named = mendable.filter(({ fields }) => fields.length > 0);
  // A subcommand's class may be in another file, so the parent's own option is offered too.
  const renamed = named.slice(0, within ? 2 : 1).filter((party) => !isNegation(party, subject!));
  return [
    ...renamed.flatMap((party) => [renameOption(party, owner), dropName(party, owner)]),
    ...named.filter((party) => isNegation(party, subject!)).map(stopNegating),
    addPrefix(site, owner),
  ];
}

function isNegation({ fields, setting }: Site, subject: string): boolean {
  const isIt = (name: { text: string }): boolean => name.text.toLowerCase() === subject.toLowerCase();
  return namesOf(fields.at(-1)!, "").some(
    (name) => name.negated && isIt(name) && name.setting.join() === setting.join(),
  );
}

function stopNegating({ fields }: Site): Fix | undefined {
  const { spec, settings } = declaredFields.get(fields.at(-1)!)!;
  const negatable = spec.settings.default === true || spec.settings.optional ? "false" : undefined;
  return suggestion(
    `Remove the "no-" form of "${spec.name}"`,
    changeSettings(settings, spec.kind === "flag" ? { negatable } : { negated: undefined }),
  );
}

function addPrefix({ fields }: Site, owner: DeclaredClass): Fix | undefined {
  const group = fields.length > 1 ? declaredFields.get(fields[0]!)! : undefined;
  if (group?.owner !== owner.value) return undefined;
  const prefix = freeName([inWords(group.spec.name).replaceAll(" ", "-")], (it) => it === group.spec.settings.prefix);
  const change = changeSettings(group.settings, { prefix: codeOf(group.settings, prefix) });
  return suggestion(`Give "${group.spec.name}" the prefix "${prefix}"`, change);
}

function subcommandFixes(parties: Site[]): (Fix | undefined)[] {
  const removals = parties.map((party) => {
    const { settings, spec } = entryAt(party)!;
    const alias = spec.aliases[Number(party.setting[1])];
    const change = alias === undefined ? undefined : settings && removePart(settings, party.setting);
    return suggestion(`Remove the alias "${alias}" from "${spec.name}"`, change);
  });
  const named = parties.find(({ setting }) => setting.length === 0);
  const entry = named && entryAt(named)!;
  if (!entry) return removals;
  const taken = entry.field.spec.entries!.flatMap(({ name, aliases }) => [name, ...aliases]);
  const name = freeName([entry.spec.name], (text) => taken.some((it) => it.toLowerCase() === text.toLowerCase()));
  return [...removals, suggestion(`Rename the subcommand to "${name}"`, renameEntry(entry, name))];
}

function fieldsTwice({ overwritten, order, value: { file } }: DeclaredClass): Mistake[] {
  return overwritten.map(({ field, by }) => {
    const key = { node: by.key, file: by.file };
    return {
      at: placeOf(key),
      message: `The field \`${by.name}\` is written twice, so the first declaration is lost.`,
      related: [{ ...placeOf(field.key), message: otherParty(id) }],
      fixes() {
        const name = freeName([by.name], (it) => order.has(it), "");
        const { holder } = field.settings;
        const isAlone = holder.node.type === "PropertyDefinition";
        return [
          suggestion(`Rename it to "${name}"`, by.file === file ? replaceKey(key, by.property, name) : undefined),
          suggestion("Remove the first declaration", isAlone ? removeSpan(file, placeOf(holder)) : undefined),
        ];
      },
    };
  });
}

/** Overriding an entry that a spread brings is deliberate. */
function entriesTwice({ spec, call, settings }: DeclaredField): Mistake[] {
  const table = spec.kind === "subcommand" ? itemAt(call.args, 0) : undefined;
  if (table?.kind !== "object") return [];
  return table.replaced.flatMap(([name, lost]) => {
    const { key, file, via, property } = table.members.get(name)!;
    if (via || lost.via || !isWithin(lost, settings.holder)) return [];
    const free = freeName([name], (it) => table.members.has(it));
    return {
      at: placeOf({ node: key, file }),
      message: `The subcommand "${name}" is written twice, so the first entry is lost.`,
      related: [{ ...placeOf({ node: lost.key, file }), message: otherParty(id) }],
      fixes: () => [
        suggestion(`Rename the subcommand to "${free}"`, replaceKey({ node: key, file }, property, free)),
        suggestion("Remove the first entry", removeItem({ node: lost.property, file })),
      ],
    };
  });
}
