import { limits } from "../limits.js";
import { exportsOf, type Export } from "../syntax/exports.js";
import { programOf, type Node, type Origin } from "../syntax/nodes.js";
import { exceed, remember, spend, topAt, type Env } from "./env.js";
import { evaluate } from "./evaluate.js";
import { callFunction } from "./functions.js";
import { memberOf } from "./members.js";
import { arrayOf, unknown, type ExternalValue, type ModuleValue, type Value } from "./value.js";

/** Whether a specifier, without `node:`, names one of Node's modules that declarations use. */
export function isNodeModule(specifier: string): boolean {
  return /^(events|fs|module|os|path|process|stream|url|util)(\/|$)/.test(specifier);
}

const namespaces = new WeakMap<Env, ModuleValue>();

export function namespaceOf(env: Env): ModuleValue {
  const namespace = namespaces.get(env) ?? { kind: "module", node: programOf(env.file), file: env.file, env };
  namespaces.set(env, namespace);
  return namespace;
}

/** Where an import leads: to the path of a file, or to a package or missing file that stands for itself. */
export function resolveModule(written: string, node: Node, { evaluation, file }: Env): string | Value {
  const { loader, packages } = evaluation;
  const isPath = /^([./#]|\w:[\\/])/.test(written);
  // Deno and Bun name a package as `npm:name@version`.
  let specifier = written.replace(/^node:|^npm:(@?[^@]+)(@[^/]+)?/, "$1");
  const isKnown = (): boolean =>
    written.startsWith("node:") ||
    isNodeModule(specifier) ||
    packages.some((name) => specifier === name || specifier.startsWith(`${name}/`));
  if (!isPath && !isKnown()) specifier = loader.realNameOf?.(specifier, file.path) ?? specifier;
  const path = !isPath && isKnown() ? undefined : loader.resolve(written, file.path);
  return path ?? (isPath ? unknown({ node, file }) : { kind: "external", node, file, specifier, path: [] });
}

/** The namespace of the file at a path. */
export function moduleAt(path: string, node: Node, env: Env): Value {
  const top = topAt(env.evaluation, path);
  return top ? namespaceOf(env.run?.module(top) ?? top) : unknown({ node, file: env.file });
}

/** What `import * as` gives. */
export function importModule(written: string, node: Node, env: Env): Value {
  const target = resolveModule(written, node, env);
  return typeof target === "string" ? moduleAt(target, node, env) : target;
}

/** What `require()` gives for a namespace. */
export function required(module: Value): Value {
  const whole = module.kind === "module" ? exportsOf(module.file).whole : undefined;
  return whole && module.kind === "module" ? valueOf(whole, module.env) : module;
}

/** A module's export, also through `export *`. `top` is the top of the module's file. */
export function exportOf(top: Env, name: string, origin: Origin): Value {
  const { evaluation } = top;
  const exports = exportsOf(top.file);
  if (name === "default" && !exports.named.has(name)) {
    return exports.whole ? valueOf(exports.whole, top) : namespaceOf(top);
  }
  const seen = new Set([top]);
  const packages: ExternalValue[] = [];
  let level = [top];
  for (let depth = 0; level.length > 0; depth++) {
    if (depth + evaluation.importDepth > limits.importDepth) {
      exceed(evaluation, "importDepth");
      return unknown(origin);
    }
    const next: Env[] = [];
    for (const env of level) {
      const { named, stars, whole } = exportsOf(env.file);
      if (!spend(evaluation, 1 + stars.length)) return unknown(origin);
      if (named.has(name)) return valueOf(named.get(name)!, env);
      if (whole && env === top) return throughImport(top, () => memberOf(valueOf(whole, top), name, origin));
      for (const star of stars) {
        const module = importModule(star, programOf(env.file), env);
        if (module.kind === "external") packages.push(module);
        if (module.kind !== "module" || seen.has(module.env)) continue;
        // The other files of a barrel need not be loaded once the name is found.
        const entry = exportsOf(module.file).named.get(name);
        if (entry) return valueOf(entry, module.env);
        seen.add(module.env);
        next.push(module.env);
      }
    }
    level = next;
  }
  // No file has the name, so it can only be a package's.
  const source = packages.find(({ specifier }) => evaluation.packages.includes(specifier)) ?? packages[0];
  return source ? memberOf(source, name, origin) : unknown(origin);
}

function throughImport({ evaluation }: Env, compute: () => Value): Value {
  evaluation.importDepth++;
  const value = compute();
  evaluation.importDepth--;
  return value;
}

function valueOf(entry: Export, top: Env): Value {
  const origin = { node: entry.node, file: top.file };
  const compute = (): Value => {
    if (entry.kind === "unknown") return unknown(origin);
    if (entry.kind === "import") {
      const module = importModule(entry.specifier, entry.node, top);
      return entry.name === undefined ? module : memberOf(module, entry.name, origin);
    }
    const value = evaluate(entry.node, top);
    if (entry.kind === "value") return value;
    return value.kind === "function" ? callFunction(value, arrayOf([], origin), origin) : unknown(origin);
  };
  return remember(top, entry, origin, () => throughImport(top, compute));
}
