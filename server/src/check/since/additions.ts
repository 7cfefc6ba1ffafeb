import type { Addition } from "@argwise/analyzer";
import { escapeControls } from "@argwise/model";

/** The compatible changes as a Markdown list, which can start a release note. */
export function listAdditions(additions: readonly Addition[], since: string): string {
  if (additions.length === 0) return "";
  const lines = additions.map(({ command, change, help }) => `- \`${command}\`: ${change}${help ? ` (${help})` : ""}`);
  return `${[`Compatible changes since ${since}:`, ...lines].map(escapeControls).join("\n")}\n\n`;
}
