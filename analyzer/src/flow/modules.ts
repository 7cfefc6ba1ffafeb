import type { Env } from "../evaluate/env.js";
import { moduleAt, required, resolveModule } from "../evaluate/modules.js";
import { lazy, unknown, type Value } from "../evaluate/value.js";
import { programOf, stringIn, writtenName, type Node, type NodeOf } from "../syntax/nodes.js";
import { useOf } from "../syntax/outline.js";
import { readMember } from "./members.js";
import { pathIn } from "./paths.js";
import { whenKnown } from "./patterns.js";
import { deeper, originOf, startFrame, type Flow, type Frame, type Scope } from "./state.js";
import { declare } from "./variables.js";

/** How many imports may lie between a program's first file and its first declaration. */
const SEARCH_DEPTH = 3;

/**
 * How many modules a file that starts no program runs in advance, besides its own imports. Without a bound, each of a
 * package's tests would run the whole program again.
 */
const MOST_MODULES = 10;

const running = new WeakSet<Env>();

/** Runs a module's top level, once. In a cycle of imports it gives the module as far as it has run. */
export function runModule(top: Env, flow: Flow): Scope {
  const known = flow.modules.get(top);
  if (known) return known;
  const env: Scope = { ...top, values: new Map(), variables: new Map(), run: flow.hooks };
  flow.modules.set(top, env);
  running.add(env);
  // A module that is run only for one of its values gets no more attention than a plain function.
  const isPlain = !isSearching(flow) && flow.relevance.librariesIn(top.file).length === 0;
  deeper(flow, () => flow.runStatement(programOf(top.file), startFrame(flow, env, undefined, isPlain ? 1 : 0)));
  running.delete(env);
  return env;
}

/** The namespace of a module. It runs now if it may declare something, and else when one of its exports is needed. */
export function importLazily(
  specifier: Value | string,
  node: Node,
  frame: Frame,
  isForEffect = isUnused(node, frame),
): Value {
  const { env, flow } = frame;
  const origin = originOf(node, frame);
  const written = typeof specifier === "string" ? specifier : pathIn(specifier);
  flow.hasUnknownImports ||= written === undefined;
  if (written === undefined) return unknown(origin);
  const path = resolveModule(written, node, env);
  if (typeof path !== "string") return path;

  const isInstalled = (file: string): boolean => /[\\/]node_modules[\\/]/.test(file);
  const isOurs = isSearching(flow) || !isInstalled(path) || written.startsWith(".");
  const mayDeclare = (): boolean => flow.relevance.leadsToLibrary(path, isSearching(flow) ? SEARCH_DEPTH : 0);
  const runsNow = isOurs && (isForEffect || (mayDeclare() && affordsModule(frame)));
  return runsNow ? moduleAt(path, node, env) : lazy(origin, () => moduleAt(path, node, env));
}

/** Whether there is room to run a module of which nothing is needed yet. */
function affordsModule({ flow, env }: Frame): boolean {
  const isAfforded = flow.isEntry || env.file === flow.evaluation.file || flow.modules.size < MOST_MODULES;
  flow.hasSkippedModules ||= !isAfforded;
  return isAfforded;
}

/** Whether a program has started, and no command has been met yet. */
function isSearching({ isEntry, handleValues }: Flow): boolean {
  return isEntry && handleValues.size === 0;
}

function isUnused(node: Node, { env }: Frame): boolean {
  let { parent } = useOf(node, env.outline);
  while (parent?.type === "AwaitExpression" || parent?.type === "UnaryExpression")
    parent = useOf(parent, env.outline).parent;
  return parent?.type === "ExpressionStatement";
}

type Import = NodeOf<
  "ImportDeclaration" | "TSImportEqualsDeclaration" | "ExportAllDeclaration" | "ExportNamedDeclaration"
>;

/** Runs an import or a re-export, and gives its variables their values. */
export function runImport(node: Import, frame: Frame): void {
  const { env } = frame;
  if (("importKind" in node && node.importKind === "type") || ("exportKind" in node && node.exportKind === "type"))
    return;
  if (node.type === "TSImportEqualsDeclaration") {
    const target = node.moduleReference;
    const specifier = target.type === "TSExternalModuleReference" ? stringIn(target.expression) : undefined;
    const origin = originOf(node, frame);
    if (specifier) declare(node.id, whenKnown(importLazily(specifier, node, frame), origin, required), frame);
    return;
  }
  if (node.type !== "ImportDeclaration") return void (node.source && importLazily(node.source.value, node, frame));
  const used = node.specifiers.filter(({ local }) => env.outline.bindings.get(local)?.references.length);
  // TypeScript drops an import of which only types are used.
  if (node.specifiers.length > 0 && used.length === 0 && /\.[cm]?tsx?$/.test(env.file.path)) return;
  const module = importLazily(node.source.value, node, frame, node.specifiers.length === 0);
  for (const specifier of used) {
    const origin = originOf(specifier.local, frame);
    const name = specifier.type === "ImportSpecifier" ? writtenName(specifier.imported) : "default";
    const read = (): Value =>
      specifier.type === "ImportNamespaceSpecifier" ? module : readMember(module, name, origin, frame);
    // In a cycle of imports the export may have no value yet.
    const isReady = module.kind !== "module" || !running.has(module.env);
    declare(specifier.local, isReady ? read() : lazy(origin, read), frame);
  }
}
