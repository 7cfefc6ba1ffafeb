import type { SourceFile } from "../api.js";
import type { CopiedExport } from "../evaluate/env.js";
import { walk } from "../syntax/children.js";
import { isClass, isFunction, programOf, textOf, type Node } from "../syntax/nodes.js";

/**
 * How to know one of a library's exports in a bundle. Minifiers change variables, but leave strings, patterns and
 * property names, so only those count.
 */
export interface Fingerprint {
  /** Its name among the package's exports. Empty for the default export. */
  name: string;
  isClass?: boolean;
  /** Something rare in its text. The innermost function or class around this is the candidate. It has no flags. */
  anchor: RegExp;
  /** What its text has as well. */
  has: readonly RegExp[];
  /** What the file has too, and what shows that the copy only serves another parser. */
  inFile?: RegExp;
  notInFile?: RegExp;
}

/** A package, and how to know its exports. */
export interface Bundled {
  specifier: string;
  fingerprints: readonly Fingerprint[];
}

/** The functions and classes of a file that are copies of these packages' exports. */
export function findCopies(file: SourceFile, packages: readonly Bundled[]): Map<Node, CopiedExport> {
  const copies = new Map<Node, CopiedExport>();
  for (const { specifier, fingerprints } of packages) {
    for (const { name, anchor, has, inFile, notInFile, ...kind } of fingerprints) {
      const offsets = [...file.text.matchAll(new RegExp(anchor, "g"))].map(({ index }) => index);
      if (offsets.length === 0 || inFile?.test(file.text) === false || notInFile?.test(file.text)) continue;
      for (const offset of offsets) {
        const node = innermostAt(file, offset, kind.isClass ? isClass : isFunction);
        const text = node && textOf({ node, file });
        if (text && has.every((fact) => fact.test(text))) copies.set(node, { specifier, path: name ? [name] : [] });
      }
    }
  }
  return copies;
}

function innermostAt(file: SourceFile, offset: number, test: (node: Node) => boolean): Node | undefined {
  let found: Node | undefined;
  walk(programOf(file), (node) => {
    const isAround = node.range[0] <= offset && offset < node.range[1];
    if (isAround && test(node)) found = node;
    return isAround || node.type === "Program";
  });
  return found;
}
