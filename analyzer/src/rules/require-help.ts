import { localize } from "@argwise/model";
import type { Fix } from "../api.js";
import {
  declaredClasses,
  declaredEntries,
  declaredFields,
  ownFields,
  type DeclaredField,
} from "../libraries/argwise/declared.js";
import { originOfEntry } from "../libraries/argwise/places.js";
import { suggestion } from "../edits/edit.js";
import { quoted } from "../edits/strings.js";
import { changeCommand, entryAt, type EntryInField } from "../libraries/argwise/edits/commands.js";
import { changeSettings, codeOf } from "../libraries/argwise/edits/settings.js";
import { docCommentOf, inWords } from "../libraries/argwise/edits/wording.js";
import { placeOf, type Origin } from "../syntax/nodes.js";
import { checkedClassOf, classFinding, classProblems } from "../libraries/argwise/class-problems.js";
import type { DraftFinding } from "../model/draft-finding.js";
import type { Rule } from "./rule.js";

const id = "require-help";

export const requireHelp: Rule = {
  id,
  level: "strict",
  description: "Require help for every visible field and subcommand",
  *checkCommand(command) {
    for (const found of classProblems(command, id)) {
      const entry = entryAt(found.site);
      if (entry?.isLazy) continue;
      const field = declaredFields.get(found.site.fields.at(-1)!)!;
      yield { ...classFinding(found), fixes: () => [entry ? addSummary(entry) : addHelp(field)], isSafe: true };
    }
    const owner = checkedClassOf(command);
    if (owner) yield* ownFields(owner).flatMap(silentLazies);
  },
};

/** The first doc comment among some declarations, else the name as a phrase to go on from. */
function draft(name: string, ...declarations: (Origin | undefined)[]): { text: string; source: string } {
  const text = declarations.map((origin) => origin && docCommentOf(origin)).find(Boolean);
  if (text) return { text, source: " from the doc comment" };
  return { text: inWords(name).replace(/^./, (first) => first.toUpperCase()), source: "" };
}

function addHelp({ spec, settings }: DeclaredField): Fix | undefined {
  const { text, source } = draft(spec.name, settings.holder);
  return suggestion(`Add "help"${source}`, changeSettings(settings, { help: codeOf(settings, text) }));
}

function addSummary({ spec, member, settings, isLazy, target }: Omit<EntryInField, "field">): Fix | undefined {
  const { text, source } = draft(spec.name, { node: member.property, file: member.file }, target?.value);
  const change = isLazy
    ? changeSettings(settings!, { summary: codeOf(settings!, localize(target?.spec.settings.summary) ?? text) })
    : target && changeCommand(target, { summary: quoted(target.value.file, text) });
  return suggestion(`Add a "summary"${source}`, change);
}

/** A parent's help does not load a lazy entry, so the summary of its class does not count. */
function silentLazies(field: DeclaredField): DraftFinding[] {
  const { entries = [], settings, unknown } = field.spec;
  if (settings.hidden || unknown?.includes("hidden")) return [];
  return entries.flatMap((spec) => {
    const entry = declaredEntries.get(spec)!;
    if (!entry.isLazy || entry.isVague || spec.summary || spec.hidden) return [];
    return {
      rule: id,
      at: placeOf(originOfEntry(field, entry)),
      identity: spec.name,
      message: `The lazy subcommand "${spec.name}" has no \`summary\` of its own, so --help says nothing about it.`,
      fixes() {
        const loaded = spec.spec();
        return [addSummary({ ...entry, target: loaded && declaredClasses.get(loaded) })];
      },
    };
  });
}
