import type { Stats } from "@argwise/analyzer";
import { hasAutomaticFix } from "../automatic-fixes.js";
import { count } from "../count.js";
import type { FileResult } from "./result.js";

const COLUMNS = [
  ["commands", "commands"],
  ["options", "options"],
  ["unknownCommands", "unknown commands"],
  ["unknownOptions", "unknown options"],
] as const;

/** What a run has come to. */
export class Totals {
  checked = 0;
  skipped = 0;
  fixed = 0;
  errors = 0;
  warnings = 0;
  #fixable = 0;
  readonly #stats = new Map<string, Stats>();

  add({ findings, stats }: FileResult): void {
    for (const { finding, severity } of findings) {
      this[severity === "error" ? "errors" : "warnings"]++;
      if (hasAutomaticFix(finding)) this.#fixable++;
    }
    for (const each of stats) {
      const sum = { ...each };
      for (const [key] of COLUMNS) sum[key] += this.#stats.get(each.library)?.[key] ?? 0;
      this.#stats.set(each.library, sum);
    }
  }

  summary(maxWarnings = Infinity): string {
    const found = [this.errors && count(this.errors, "error"), this.warnings && count(this.warnings, "warning")];
    const sentences = [
      `Checked ${count(this.checked, "file")}: ${found.filter(Boolean).join(" and ") || "no findings"}.`,
      this.warnings > maxWarnings && `--max-warnings allows ${maxWarnings}.`,
      this.fixed && `Fixed ${count(this.fixed, "finding")}.`,
      this.#fixable && `--fix can fix ${this.#fixable}.`,
      this.skipped && `${count(this.skipped, "file")} could not be checked.`,
    ];
    return `${sentences.filter(Boolean).join(" ")}\n`;
  }

  statsTable(): string {
    if (this.#stats.size === 0) return "No declarations were found.\n";
    const libraries = [...this.#stats.keys()].sort();
    const width = Math.max("library".length, ...libraries.map((library) => library.length));
    const row = (first: string, cells: unknown[]): string =>
      [first.padEnd(width), ...cells.map((cell, index) => String(cell).padStart(COLUMNS[index]![1].length))].join("  ");
    const heading = row(
      "library",
      COLUMNS.map(([, title]) => title),
    );
    const rows = libraries.map((library) =>
      row(
        library,
        COLUMNS.map(([key]) => this.#stats.get(library)![key]),
      ),
    );
    return `${[heading, ...rows].join("\n")}\n\n`;
  }
}
