import type { Finding, Fix } from "@argwise/analyzer";

/** Far more than a real file needs. Where each of n findings has a fix with n edits, it ends the work early. */
const MOST_EDITS = 50_000;

/** Works out the fixes for the findings of one file, until they hold too many edits. Later findings get none. */
export class FixBudget {
  #left = MOST_EDITS;
  /** How many findings went without their fixes. */
  skipped = 0;

  fixesOf(finding: Finding): Fix[] {
    if (this.#left <= 0) {
      this.skipped++;
      return [];
    }
    for (const { edits } of finding.fixes) this.#left -= edits.length;
    return finding.fixes;
  }
}
