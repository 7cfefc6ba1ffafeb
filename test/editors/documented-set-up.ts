import { chmodSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { makeProject, ROOT, SERVER } from "../server/support/project.js";

/** The first block of code in a language that docs/editors.md shows. */
export function documented(language: string) {
  return new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, "s").exec(readFileSync(join(ROOT, "docs/editors.md"), "utf8"))[1];
}

/** A new home folder with these files, and the variables under which an editor finds the server on its `PATH`. */
export function homeWithServer(files: Record<string, string>) {
  const launcher = "bin/argwise-language-server";
  const folder = makeProject({ ...files, [launcher]: `#!/bin/sh\nexec "$NODE" "$SERVER" "$@"\n` });
  chmodSync(join(folder, launcher), 0o755);
  const PATH = `${folder}/bin:${process.env.PATH}`;
  return { folder, env: { PATH, HOME: folder, LANG: "C.UTF-8", NODE: process.execPath, SERVER } };
}
