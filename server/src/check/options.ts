import { noBreakingChanges, rules, type RuleInfo } from "@argwise/analyzer";
import { choice, command, flag, integer, list, option, rest } from "argwise";
import { version } from "../../package.json";
import type { Severity } from "./result.js";

const ruleId = choice([...rules, noBreakingChanges].map(({ id }) => id));

/** The command line of `argwise-check`. */
export class CheckOptions {
  static command = command({
    name: "argwise-check",
    version,
    summary: "Find mistakes in command-line declarations.",
    description:
      "Reads declarations for argwise, commander, yargs, oclif and other parsers, without running them. " +
      "Exits with 1 when it finds an error, and with 2 when it could not run.",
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
    help: "How to print findings",
    type: choice("pretty", "json", "github", "sarif"),
    default: "pretty",
  });
  off = list({ help: "Turn rules off", type: ruleId, separator: ",", valueName: "rule" });
  maxWarnings = option({ help: "Exit with 1 when there are more warnings", type: integer({ min: 0 }), valueName: "n" });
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
