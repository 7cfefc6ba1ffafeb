import { noBreakingChanges, rules, type RuleInfo } from "@argwise/analyzer";
import { choice, command, flag, integer, list, option, rest } from "argwise";
import { version } from "../../package.json";
import type { Severity } from "./result.js";

const ruleIds = [...rules, noBreakingChanges].map(({ id }) => id);
const ruleId = choice(ruleIds);

/** The command line of `argwise-check`. */
export class CheckOptions {
  static command = command({
    name: "argwise-check",
    version,
    summary: "Find the bugs in a program's command line.",
    description:
      "Checks the options of commander, yargs, oclif, argwise and other parsers against the code, docs and scripts " +
      "that use them. It never runs your code. Exits with 1 when it finds an error, and with 2 when it could not run.",
    // Two options take a rule, and each would list them all.
    help: { choices: false, after: `Rules: ${ruleIds.join(", ")}` },
    usageExitCode: 2,
    examples: [
      { line: "argwise-check src --fix", help: "Check a folder and apply the automatic fixes" },
      { line: "argwise-check . '!test' --format github", help: "Annotate a pull request, leaving out the tests" },
      { line: "argwise-check --since v1.2.0", help: "Find the command lines that have broken since a release" },
    ],
  });

  paths = rest({ help: "Files, folders and globs; !glob leaves files out", default: ["."] });
  fix = flag({ help: "Apply the fixes that cannot change a working program" });
  strict = flag({ help: "Also run require-help and name-style" });
  format = option({
    help: "Print findings as pretty, json, github or sarif",
    type: choice("pretty", "json", "github", "sarif"),
    default: "pretty",
  });
  off = list({ help: "Turn rules off", type: ruleId, separator: ",", valueName: "rule" });
  maxWarnings = option({
    help: "Exit with 1 when there are more than <n> warnings",
    type: integer({ min: 0 }),
    valueName: "n",
  });
  stats = flag({ help: "Count the commands and options that were read, and those left unknown" });
  since = option({
    help: "Also report breaking changes since a git ref, or since a file from --describe",
    valueName: "ref",
  });
  describe = flag({
    help: "Print the programs' commands and options as JSON, and check nothing",
    conflicts: ["fix", "since", "explain"],
  });
  explain = option({ help: "Print a rule's page, and check nothing", type: ruleId, valueName: "rule" });

  /** The rules that are on. */
  rules(): RuleInfo[] {
    const all = this.since === undefined ? rules : [...rules, noBreakingChanges];
    return all.filter(({ id, level }) => (level !== "strict" || this.strict) && !this.off.includes(id));
  }

  /** How the findings of each rule that is on count. */
  severities(): Map<string, Severity> {
    return new Map(this.rules().map(({ id, level }) => [id, level === "warn" ? "warning" : "error"]));
  }
}
