import { readFileSync } from "node:fs";
import { join } from "node:path";

/** The path of a page of the manual, which the build copies beside the bundle. */
export function manualPage(name: string): string {
  return join(__dirname, "docs", `${name}.md`);
}

/** The path of a rule's page. */
export function rulePage(id: string): string {
  return manualPage(`rules/${id}`);
}

/** A rule's page as Markdown that can stand anywhere: its links to other pages are plain text. */
export function explanationOf(id: string): string {
  return readFileSync(rulePage(id), "utf8")
    .replaceAll("\r\n", "\n")
    .replace(/\[([^[\]]*)\]\((?!https?:)[^)\s]*\.md(?:#[\w-]*)?\)/g, "$1");
}
