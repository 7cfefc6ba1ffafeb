import type { SourceFile } from "../../api.js";
import { topAt, type Env, type Evaluation } from "../../evaluate/env.js";
import { sourcesOf } from "./sources.js";
import { walk } from "../../syntax/children.js";
import { calleeName, programOf, stringIn, type Node } from "../../syntax/nodes.js";
import { addTo } from "../../syntax/outline.js";

/** Finds every specifier in a file's text, and some strings that are none. */
const SPECIFIER = /\b(?:from|import|require)\s*\(?\s*(?:\/\*.*?\*\/\s*)?["'`]([^"'`\n]+)["'`]/g;

/** The specifiers in a file's text, which need not be parsed for them. */
export function specifiersIn(text: string): string[] {
  return [...text.matchAll(SPECIFIER)].map(([, specifier = ""]) => specifier);
}

/** An `import`, `export … from`, `import()` or `require()`. */
export interface Importer {
  node: Node;
  top: Env;
}

interface Mention {
  path: string;
  specifier: string;
}

const importers = new WeakMap<Env, Importer[] | undefined>();
const imports = new WeakMap<SourceFile, Map<string, Node[]>>();
const indexes = new WeakMap<Evaluation, Map<string, Map<string, Mention[]>>>();

/** A specifier's or path's last name, without its extension. That of a folder's index is the empty string. */
function stemOf(path: string): string {
  return /([^\\/#]*?)(?:\.[cm]?[jt]sx?)?[\\/]?$/.exec(path)![1]!.replace(/^(index|\.\.?)$/, "");
}

/** The specifiers in the sources of a file's package, by stem. Undefined when the file is in no package. */
function indexFor({ evaluation, file }: Env): Map<string, Mention[]> | undefined {
  const { loader } = evaluation;
  const folder = loader.packageOf?.(file.path)?.folder;
  if (folder === undefined) return undefined;
  const byFolder = indexes.get(evaluation) ?? new Map<string, Map<string, Mention[]>>();
  let index = byFolder.get(folder);
  if (index) return index;
  const sources = sourcesOf(folder, file.path, loader);
  if (!sources) return undefined;
  indexes.set(evaluation, byFolder.set(folder, (index = new Map<string, Mention[]>())));
  for (const path of sources) {
    for (const specifier of specifiersIn(loader.readText?.(path) ?? "")) {
      addTo(index, stemOf(specifier), { path, specifier });
    }
  }
  return index;
}

/** Where the sources of a file's package import it. Undefined when they cannot be listed or read. */
export function importersOf(top: Env): Importer[] | undefined {
  if (!importers.has(top)) importers.set(top, findImporters(top));
  return importers.get(top);
}

function findImporters(top: Env): Importer[] | undefined {
  const { file, evaluation } = top;
  const stem = stemOf(file.path);
  const stems = stem === "" ? [stem, stemOf(file.path.replace(/[\\/][^\\/]*$/, ""))] : [stem];
  return search(top, stems, ({ path, specifier }) => evaluation.loader.resolve(specifier, path) === file.path);
}

/** Where the sources of a file's package import another package. */
export function importersOfPackage(top: Env, name: string): Importer[] | undefined {
  return search(top, [stemOf(name)], ({ specifier }) => specifier === name);
}

function search(start: Env, stems: readonly string[], isWanted: (mention: Mention) => boolean): Importer[] | undefined {
  const index = indexFor(start);
  if (!index) return undefined;
  const byPath = new Map<string, string[]>();
  for (const mention of stems.flatMap((stem) => index.get(stem) ?? [])) {
    if (isWanted(mention)) addTo(byPath, mention.path, mention.specifier);
  }
  const found: Importer[] = [];
  for (const [path, specifiers] of byPath) {
    const top = topAt(start.evaluation, path);
    if (!top) return undefined;
    for (const specifier of new Set(specifiers)) {
      for (const node of importsIn(top.file).get(specifier) ?? []) found.push({ node, top });
    }
  }
  return found;
}

/** A file's imports, by specifier. */
function importsIn(file: SourceFile): Map<string, Node[]> {
  const known = imports.get(file);
  if (known) return known;
  const found = new Map<string, Node[]>();
  walk(programOf(file), (node) => {
    const specifier = specifierOf(node);
    if (specifier !== undefined) addTo(found, specifier, node);
  });
  imports.set(file, found);
  return found;
}

function specifierOf(node: Node): string | undefined {
  if (node.type === "CallExpression") return calleeName(node) === "require" ? stringIn(node.arguments[0]) : undefined;
  if (node.type !== "TSImportEqualsDeclaration") return "source" in node ? stringIn(node.source) : undefined;
  return node.moduleReference.type === "TSExternalModuleReference"
    ? stringIn(node.moduleReference.expression)
    : undefined;
}

/** Whether a package offers a file to other packages, by `main` or `exports`. */
export function isPublic({ evaluation: { loader }, file }: Env): boolean {
  const { folder, manifest } = loader.packageOf?.(file.path) ?? {};
  const pathsIn = (entry: unknown): string[] =>
    typeof entry === "string"
      ? [entry]
      : entry && typeof entry === "object"
        ? Object.values(entry).flatMap(pathsIn)
        : [];
  return pathsIn([manifest?.main, manifest?.module, manifest?.exports]).some((path) =>
    path.includes("*") ? true : loader.sourceOf?.(`${folder}/${path}`) === file.path,
  );
}
