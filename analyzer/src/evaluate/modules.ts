import { limits } from "../limits.js";
import { exportsOf, type Export } from "../syntax/exports.js";
import { programOf, type Node, type Origin } from "../syntax/nodes.js";
import { exceed, remember, spend, topAt, type Env } from "./env.js";
import { evaluate } from "./evaluate.js";
import { callFunction } from "./functions.js";
import { memberOf } from "./members.js";
import { arrayOf, unknown, type ExternalValue, type ModuleValue, type Value } from "./value.js";

/** Node's modules that declarations use, as they are written without `node:`. */
const NODE_MODULES = /^(events|fs|module|os|path|process|stream|url|util)(\/|$)/;

export function namespaceOf(env: Env): ModuleValue {
  return { kind: "module", node: programOf(env.file), file: env.file, env };
}

/** What `import * as` gives. */
export function importModule(written: string, node: Node, env: Env): Value {
  const { evaluation, file } = env;
  // Deno and Bun name a package as `npm:name@version`.
  const specifier = written.replace(/^node:|^npm:(@?[^@]+)(@[^/]+)?/, "$1");
  const isKnown =
    written.startsWith("node:") ||
    NODE_MODULES.test(specifier) ||
    evaluation.packages.some((name) => specifier === name || specifier.startsWith(`${name}/`));
  const path = isKnown ? undefined : evaluation.loader.resolve(written, file.path);
  if (path === undefined && !/^[./]/.test(specifier)) return { kind: "external", node, file, specifier, path: [] };
  const top = path === undefined ? undefined : topAt(evaluation, path);
  return top ? namespaceOf(top) : unknown({ node, file });
}

/** What `require()` gives. */
export function requireModule(specifier: string, node: Node, env: Env): Value {
  const module = importModule(specifier, node, env);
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
