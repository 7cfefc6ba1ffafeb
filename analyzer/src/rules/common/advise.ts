import type { Problem } from "@argwise/model";
import type { Env } from "../../evaluate/env.js";
import { blameFor, originOfBlame } from "../../libraries/argwise/blame.js";
import { declarationsIn } from "../../libraries/argwise/declarations.js";
import type { DeclaredClass } from "../../libraries/argwise/declared.js";
import { originOfSite } from "../../libraries/argwise/places.js";
import { problemsOf } from "../../libraries/argwise/problems.js";
import type { DraftFinding } from "../../model/draft-finding.js";
import { placeOf } from "../../syntax/nodes.js";
import { implementations } from "../registry.js";
import { otherParty, type Source } from "../rule.js";

/** Runs the runtime's checks on a file's argwise classes, and adds the mistakes that only source shows. */
export function* adviseOnFile(top: Env, wanted: (rule: string) => boolean): Generator<DraftFinding> {
  const source = declarationsIn(top);
  if (!source.isUsed) return;
  for (const owner of source.classes) {
    for (const problem of problemsOf(owner, source.relations.roleOf(owner))) {
      const made = wanted(problem.rule) && report(problem, owner, source);
      if (made) yield made;
    }
  }
  for (const rule of implementations) {
    for (const mistake of (wanted(rule.id) && rule.inspect?.(source)) || []) yield { ...mistake, rule: rule.id };
  }
}

function report(problem: Problem, owner: DeclaredClass, source: Source): DraftFinding | undefined {
  const rule = implementations.find(({ id }) => id === problem.rule)!;
  const blame = blameFor(problem, owner);
  const advice = blame && rule.advise?.(blame, source);
  if (!advice) return undefined;
  const part = rule.marksKeyOf?.includes(problem.kind) ? "key" : "value";
  const at = advice.at ?? placeOf(originOfBlame(blame, part));
  const parties = [
    { site: blame.other, message: otherParty(rule.id) },
    { site: problem.within ?? blame.site, message: "Declared here" },
  ];
  const related = parties.flatMap(({ site, message }) => {
    const origin = site && originOfSite(site, part);
    const place = origin && placeOf(origin);
    const isMarked = place?.path === at.path && place.start <= at.start && at.end <= place.end;
    return place && !isMarked ? { ...place, message } : [];
  });
  return { rule: rule.id, message: problem.message, related, identity: problem.message, ...advice, at };
}
