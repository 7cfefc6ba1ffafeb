import { renamePrompt, suggestion } from "../../edits/edit.js";
import { removeMember } from "../../edits/members.js";
import { placeOfRef } from "../../flow/source-ref.js";
import type { SourceText } from "../../flow/source-value.js";
import type { DraftFinding } from "../../model/draft-finding.js";
import { textOf } from "../../syntax/nodes.js";

/** A key, and the property that has it. */
export type RepeatedKey = Omit<SourceText, "value">;

/** A key that one object or class has twice, which the library never gets to see. */
export function repeatedKey(earlier: RepeatedKey, later: RepeatedKey): DraftFinding {
  const name = JSON.stringify(later.text);
  return {
    rule: "no-duplicate-names",
    at: later,
    other: { at: earlier, message: "The declaration that is lost" },
    message: `${name} is declared twice. JavaScript keeps this one, so the first is lost.`,
    fixes() {
      const removal = suggestion("Remove the first declaration", earlier.item && removeMember(earlier.item));
      const isCopy = earlier.item && later.item && textOf(earlier.item) === textOf(later.item);
      return isCopy ? [removal] : [renamePrompt(`Choose another name for ${name}`, placeOfRef(later)), removal];
    },
  };
}
