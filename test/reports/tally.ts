// Prints how many of the reports are caught, by kind, and names each case whose `caught` line is out of date.
import { cases, checkFaulty } from "./cases.js";

const results = cases.map((report) => ({ ...report, ...checkFaulty(report) }));
const countCaught = (some: typeof results) => some.filter(({ onMarks }) => onMarks.length > 0).length;
const kinds = [...new Set(results.map(({ settings }) => settings.kind))]
  .map((kind) => ({ kind, some: results.filter(({ settings }) => settings.kind === kind) }))
  .sort((a, b) => b.some.length - a.some.length);

console.log("| Kind | Reports | Caught | Rules |\n| --- | --: | --: | --- |");
for (const { kind, some } of kinds) {
  const rules = new Set(some.flatMap(({ marks }) => marks.map(({ rule }) => `\`${rule}\``)));
  console.log(`| ${kind} | ${some.length} | ${countCaught(some)} | ${[...rules].join(", ")} |`);
}
console.log(`| Total | ${results.length} | ${countCaught(results)} | |\n`);

const later = results.filter(({ settings }) => settings["first try"]);
const atOnce = later.filter(({ settings }) => settings["first try"] === "caught");
console.log(`Tried before any rule was changed for them: ${later.length}. Caught then: ${atOnce.length}.\n`);

for (const { name, settings, found, onMarks } of results) {
  const isCaught = onMarks.length > 0;
  if (isCaught !== (settings.caught === "yes")) console.log(`${name}: write "caught: ${isCaught ? "yes" : "no"}".`);
  if (!isCaught && found.length > 0) console.log(`${name}: no finding stands on a mark: ${found.join(", ")}`);
}
