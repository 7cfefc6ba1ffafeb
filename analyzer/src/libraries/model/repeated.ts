import { suggestion } from "../../edits/edit.js";
import { freeName } from "../../fixes/free-names.js";
import type { Mistake } from "./declared.js";
import { rename } from "./rewrite.js";
import type { Text } from "./written.js";

/** A key that one object or class has twice, which the library never gets to see. */
export function repeatedKey(earlier: Text, later: Text, isTaken: (key: string) => boolean): Mistake {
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
