import { culpritOf, isMendedBySubclasses, isOwn } from "../libraries/argwise/blame.js";
import { declaredClasses, slotAt } from "../libraries/argwise/declared.js";
import { settingsAt } from "../libraries/argwise/places.js";
import { suggestion, type Change } from "../edits/edit.js";
import { placeInString, placeOfWord, replaceInString } from "../edits/strings.js";
import { stringOf } from "../evaluate/value.js";
import { placeOf } from "../syntax/nodes.js";
import type { Rule } from "./rule.js";

export const validExamples: Rule = {
  id: "valid-examples",
  level: "error",
  description: "Require examples that the parser accepts",
  advise(blame, { relations, top }) {
    if (relations.isOverridden(blame.owner) || isMendedBySubclasses(blame, relations)) return undefined;
    const { span, suggestion: meant } = blame.problem;
    const site = culpritOf(blame);
    const line = slotAt(settingsAt(site)!, site.setting)!.value();
    // An inherited example is sound for the class that has it, and fails only here.
    const isHere = line.file === top.file && isOwn(site, declaredClasses.get(site.command)!);
    const word = span && (placeInString(line, ...span) ?? placeOfWord(line, stringOf(line)!.slice(...span)));
    const mend = (text: string): Change =>
      replaceInString(line, ...span!, text) ?? (/^[\w/.-]+$/.test(text) ? { ...word!, text } : undefined);
    return {
      ...(isHere && { at: word ?? placeOf(line), identity: undefined }),
      fixes: () => (word && meant ? [suggestion(`Change it to ${meant}`, mend(meant))] : []),
    };
  },
};
