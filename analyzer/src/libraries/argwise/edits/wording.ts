import { kebabCase } from "@argwise/model";
import type { Origin } from "../../../syntax/nodes.js";
import { startsLine } from "../../../syntax/lines.js";
import { outlineOf } from "../../../syntax/outline.js";
import { commentBefore } from "../../../syntax/trivia.js";

/** `dryRun` gives `dry run`. */
export function inWords(name: string): string {
  return kebabCase(name).split("-").filter(Boolean).join(" ");
}

/** The first paragraph of the doc comment above a member or class, on one line. */
export function docCommentOf({ node, file }: Origin): string | undefined {
  const parent = outlineOf(file).parents.get(node);
  const [start] = (parent?.type.startsWith("Export") ? parent : node).range;
  const comment = commentBefore(file, start);
  const source = comment && file.text.slice(comment.start, comment.end);
  // A comment that ends the line above belongs to what stands there.
  if (!source?.startsWith("/**") || (!startsLine(file, comment!.start) && startsLine(file, start))) return undefined;
  const lines = source
    .slice(3, -2)
    .split(/\r\n?|\n/)
    .map((line) => line.replace(/^\s*\*?/, "").trim());
  const [paragraph = ""] = lines
    .join("\n")
    .trim()
    .split(/\n\n|(?:^|\n)@/);
  return paragraph.replaceAll("\n", " ") || undefined;
}

/** Fields, as a fix's title lists them. */
export function namesIn(fields: readonly { spec: { name: string } }[]): string {
  return fields
    .map(({ spec }) => `"${spec.name}"`)
    .join(", ")
    .replace(/, (?="[^"]*"$)/, " and ");
}
