import type { Problem } from "@argwise/model";
import { culpritOf, isSolvedBySubclasses, isOwn, type ClassProblem } from "../libraries/argwise/attribution.js";
import { declaredClasses, slotAt } from "../libraries/argwise/declared.js";
import { settingsAt } from "../libraries/argwise/places.js";
import { suggestion, type Change } from "../edits/edit.js";
import { placeInString, placeOfWord, replaceInString } from "../edits/strings.js";
import { stringOf } from "../evaluate/value.js";
import { placeOf } from "../syntax/nodes.js";
import { classFinding, classProblems, declarationsOf } from "../libraries/argwise/class-problems.js";
import type { DraftFinding } from "../model/draft-finding.js";
import { ancestorsOf, commandsUnder, type Command } from "../model/command.js";
import type { Field } from "../model/field.js";
import { nearMatch } from "../model/near-match.js";
import { choicesOf } from "../model/to-spec.js";
import type { Rule } from "./rule.js";

const id = "valid-examples";

export const validExamples: Rule = {
  id,
  level: "error",
  description: "Require examples that the parser accepts",
  checkCommand: (command) => classProblems(command, id).flatMap((found) => findingFor(found, command) ?? []),
};

function findingFor(found: ClassProblem, command: Command): DraftFinding | undefined {
  const { relations, top } = declarationsOf(found.owner);
  if (relations.isOverridden(found.owner) || isSolvedBySubclasses(found, relations)) return undefined;
  const { span } = found.problem;
  const site = culpritOf(found);
  const line = slotAt(settingsAt(site)!, site.setting)!.value();
  // An inherited example is sound for the class that has it, and fails only here.
  const isHere = line.file === top.file && isOwn(site, declaredClasses.get(site.command)!);
  const word = span && (placeInString(line, ...span) ?? placeOfWord(line, stringOf(line)!.slice(...span)));
  const change = (text: string): Change =>
    replaceInString(line, ...span!, text) ?? (/^[\w/.-]+$/.test(text) ? { ...word!, text } : undefined);
  return {
    ...classFinding(found),
    ...(isHere && { at: word ?? placeOf(line), identity: undefined }),
    fixes() {
      const meant = span && (found.problem.suggestion ?? guess(found.problem, stringOf(line)!.slice(...span), command));
      return word && meant ? [suggestion(`Change it to ${meant}`, change(meant))] : [];
    },
  };
}

/** The parser suggests only for a typo. An example often has a name from before a rename, so look further. */
function guess({ kind, subject, message }: Problem, word: string, command: Command): string | undefined {
  if (!subject || !word.includes(subject)) return undefined;
  const family = [...ancestorsOf(command), ...commandsUnder(command)];
  const fields = family.flatMap(({ options, positionals }) => [...options, ...positionals]);
  const spellingsOf = (all: readonly Field[]): string[] =>
    all.flatMap(({ names }) => names.map(({ spelling }) => spelling));
  const isAtFault = (field: Field): boolean =>
    field.names.length === 0 || spellingsOf([field]).some((name) => message.includes(name));
  const candidates: Record<string, () => string[]> = {
    unknownOption: () => spellingsOf(fields),
    unknownCommand: () => spellingsOf(family.flatMap(({ subcommands }) => subcommands)),
    invalidValue: () => fields.filter(isAtFault).flatMap((field) => choicesOf(field)?.map(String) ?? []),
  };
  const meant = nearMatch(subject, candidates[kind]?.() ?? []);
  const start = kind === "invalidValue" ? word.lastIndexOf(subject) : word.indexOf(subject);
  return meant && word.slice(0, start) + meant + word.slice(start + subject.length);
}
