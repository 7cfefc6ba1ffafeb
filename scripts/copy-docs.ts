import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

const DOCS = join(import.meta.dirname, "../docs");
/** Code comes first, so that brackets inside it are not taken for a link. */
const CODE_OR_LINK = /^```[^]*?^```$|`[^`\n]*`|(!?)\[([^[\]]*)\]\((?!https?:|#)([^)#]+)[^)]*\)/gm;

/** Ships the manual, with every rule's page, in `folder`/dist/docs. A link to a file that is not shipped becomes text. */
export function copyDocs(folder: string, { pictures = false } = {}): void {
  const target = join(folder, "dist/docs");
  rmSync(target, { recursive: true, force: true });
  cpSync(DOCS, target, { recursive: true, filter: (path) => pictures || path !== join(DOCS, "images") });
  const names = readdirSync(target, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".md"));
  for (const page of names.map((name) => join(target, name))) {
    const text = readFileSync(page, "utf8").replace(CODE_OR_LINK, (all, picture, label: string, path?: string) => {
      if (path === undefined || existsSync(join(dirname(page), path))) return all;
      return picture ? "" : label;
    });
    writeFileSync(page, text);
  }
}
