import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

/** A file's content, an object to be written as JSON, or `link(target)`. */
export type Files = Record<string, string | Uint8Array | object>;

const folders: string[] = [];
process.once("exit", () => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

class Link {
  constructor(readonly target: string) {}
}

/** Stands for a symbolic link among a project's files. */
export const link = (target: string) => new Link(target);

/** Writes files into a new temporary folder, which goes when the process ends. */
export function project(files: Files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "argwise-")));
  folders.push(root);
  const path = (name: string) => join(root, name);
  function write(more: Files) {
    for (const [name, content] of Object.entries(more)) {
      mkdirSync(dirname(path(name)), { recursive: true });
      if (content instanceof Link) symlinkSync(content.target, path(name));
      else if (typeof content === "string" || content instanceof Uint8Array) writeFileSync(path(name), content);
      else writeFileSync(path(name), JSON.stringify(content));
    }
  }
  write(files);
  return { root, path, write };
}
