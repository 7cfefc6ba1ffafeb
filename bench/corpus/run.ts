// Measures argwise-check on published programs and source repositories. README.md has the method.
import { readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { resolve } from "node:path";
import { choice, command, flag, integer, list, option, parseOrExit, rest } from "argwise";
import { development, heldOut, majorPairs, repositories } from "./data.js";
import { packageName } from "./fetch.js";
import { printComparison, printFindings, type SavedFindings } from "./findings.js";
import { printLintShare, printServerTimes } from "./hosts.js";
import { printMajors } from "./majors.js";
import { printOptionsRead } from "./options-read.js";
import { printSpeed } from "./speed.js";
import { openPrograms, openRepositories } from "./subjects.js";

const PARTS = ["options", "findings", "majors", "speed", "eslint", "server"] as const;

class CorpusOptions {
  static command = command({ name: "corpus", summary: "Measure argwise-check on real programs." });

  names = rest({ help: "Only these: a package, a library, repo:<name>, or the sets development, held-out and repos" });
  part = list({ help: "Only these parts", type: choice(...PARTS), separator: ",", default: [...PARTS] });
  heldOut = flag({ help: "Also measure the programs that are set aside" });
  missing = flag({ help: "List the options that were not read" });
  json = option({ help: "Save the findings", valueName: "file" });
  compare = option({ help: "Compare the findings with saved ones", valueName: "file" });
  rounds = option({ help: "How often to time each run", type: integer({ min: 1 }), default: 3 });
  // Outside the checkout, so that neither its node_modules nor its .gitignore has a say.
  folder = option({ help: "Where the corpus is kept", default: tmpdir() });
}

const options = parseOrExit(CorpusOptions);
const { names, part: parts } = options;
const unused = new Set(names);

function isChosen(...labels: string[]): boolean {
  for (const label of labels) unused.delete(label);
  return names.length === 0 || labels.some((label) => names.includes(label));
}

const chosen = {
  development: development.filter(({ pinned, library }) => isChosen(packageName(pinned), library, "development")),
  heldOut: heldOut.filter(
    ({ pinned, library }) => options.heldOut && isChosen(packageName(pinned), library, "held-out"),
  ),
  repositories: repositories.filter(({ name, library }) => isChosen(`repo:${name}`, library, "repos")),
  majors: majorPairs.filter(({ to }) => isChosen(packageName(to))),
};
if (unused.size > 0) {
  console.error(`Not in the corpus: ${[...unused].join(", ")}. The programs that are set aside need --held-out.`);
  process.exit(2);
}
if ((options.json || options.compare) && !parts.includes("findings")) {
  console.error("--json and --compare need the part `findings`.");
  process.exit(2);
}

const before = options.compare && (JSON.parse(readFileSync(options.compare, "utf8")) as SavedFindings);
const programs = [
  openPrograms("development set", chosen.development, resolve(options.folder, "corpus")),
  openPrograms("held-out quarter", chosen.heldOut, resolve(options.folder, "corpus-held-out")),
];
const checkouts = openRepositories(chosen.repositories, resolve(options.folder, "corpus-repos"));
const groups = [...programs, checkouts].filter(({ subjects }) => subjects.length > 0);

if (parts.includes("options")) for (const group of programs) printOptionsRead(group, options.missing);
if (parts.includes("findings")) {
  const findings: SavedFindings = {};
  for (const group of groups) Object.assign(findings, printFindings(group));
  if (before) printComparison(before, findings);
  if (options.json) writeFileSync(options.json, `${JSON.stringify(findings, null, 2)}\n`);
}
if (parts.includes("majors")) printMajors(chosen.majors, resolve(options.folder, "corpus-majors"));
if (parts.includes("speed")) for (const group of groups) await printSpeed(group, options.rounds);
if (parts.includes("eslint") && checkouts.subjects.length > 0) printLintShare(checkouts);
if (parts.includes("server") && checkouts.subjects.length > 0) await printServerTimes(checkouts, options.rounds);
