import { isUnknown, type Problem } from "@argwise/model";
import { otherParty, type Reader, type Reading, type Report } from "./reader.js";
import { implementations } from "./rules/registry.js";
import type { Source } from "./rules/rule.js";
import { placeOf } from "./syntax/nodes.js";
import { blameFor, originOfBlame } from "./libraries/argwise/blame.js";
import { argwiseCalls } from "./libraries/argwise/builders.js";
import { classesIn } from "./libraries/argwise/classes.js";
import { ownFields, type DeclaredClass } from "./libraries/argwise/declared.js";
import { relationsIn } from "./libraries/argwise/class-relations.js";
import { originOfSite } from "./libraries/argwise/places.js";
import { problemsOf } from "./libraries/argwise/problems.js";
import { mayUseArgwise } from "./libraries/argwise/prefilter.js";

/** Reads argwise's own classes, runs the runtime's checks on them, and adds the mistakes that only source shows. */
export const argwiseReader: Reader = {
  library: "argwise",
  read(top, wanted) {
    if (!mayUseArgwise(top.file.text)) return { reports: [] };
    const classes = classesIn(top);
    const calls = argwiseCalls(top);
    const source: Source = { top, classes, calls, relations: relationsIn(top, classes, calls) };
    return { reports: reportsIn(source, wanted), stats: statsOf(classes) };
  },
};

function* reportsIn(source: Source, wanted: (rule: string) => boolean): Generator<Report> {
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

function report(problem: Problem, owner: DeclaredClass, source: Source): Report | undefined {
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

function statsOf(classes: readonly DeclaredClass[]): Reading["stats"] {
  if (classes.length === 0) return undefined;
  const fields = classes.flatMap(ownFields);
  const options = fields.filter(({ spec }) => spec.kind !== "include" && spec.kind !== "subcommand");
  const unknownOptions = options.filter(({ spec }) => ["long", "short", "aliases"].some((key) => isUnknown(spec, key)));
  const unknownCommands = fields.filter(({ spec }) => isUnknown(spec, "entries"));
  return {
    commands: classes.length,
    options: options.length - unknownOptions.length,
    unknownCommands: unknownCommands.length,
    unknownOptions: unknownOptions.length,
  };
}
