import { suggestion } from "../../edits/edit.js";
import { freeName } from "../../model/free-names.js";
import type { DraftFinding } from "../../model/draft-finding.js";
import { rename } from "../../model/rewrite.js";
import type { SourceText } from "../../flow/source-value.js";

/** A key that one object or class has twice, which the library never gets to see. */
export function repeatedKey(earlier: SourceText, later: SourceText, isTaken: (key: string) => boolean): DraftFinding {
  return {
    rule: "no-duplicate-names",
    at: later,
    other: { at: earlier, message: "The declaration that is lost" },
    message: `${JSON.stringify(later.text)} is declared twice. JavaScript keeps this one, so the first is lost.`,
    fixes() {
      const free = freeName([later.text], isTaken, "");
      return [suggestion(`Rename it to ${free}`, rename(later, free))];
    },
  };
}
