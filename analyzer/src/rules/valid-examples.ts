import { culpritOf, isSolvedBySubclasses, isOwn, type ClassProblem } from "../libraries/argwise/attribution.js";
import { declaredClasses, slotAt } from "../libraries/argwise/declared.js";
import { settingsAt } from "../libraries/argwise/places.js";
import { suggestion, type Change } from "../edits/edit.js";
import { placeInString, placeOfWord, replaceInString } from "../edits/strings.js";
import { stringOf } from "../evaluate/value.js";
import { placeOf } from "../syntax/nodes.js";
import { classFinding, classProblems, declarationsOf } from "../libraries/argwise/class-problems.js";
import type { DraftFinding } from "../model/draft-finding.js";
import type { Rule } from "./rule.js";

const id = "valid-examples";

export const validExamples: Rule = {
  id,
  level: "error",
  description: "Require examples that the parser accepts",
  checkCommand: (command) => classProblems(command, id).flatMap((found) => findingFor(found) ?? []),
};

function findingFor(found: ClassProblem): DraftFinding | undefined {
  const { relations, top } = declarationsOf(found.owner);
  if (relations.isOverridden(found.owner) || isSolvedBySubclasses(found, relations)) return undefined;
  const { span, suggestion: meant } = found.problem;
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
    fixes: () => (word && meant ? [suggestion(`Change it to ${meant}`, change(meant))] : []),
  };
}
