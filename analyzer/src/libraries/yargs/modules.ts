import { evaluate } from "../../evaluate/evaluate.js";
import type { Env } from "../../evaluate/env.js";
import { constructionOf } from "../../evaluate/instances.js";
import { exportOf, namespaceOf } from "../../evaluate/modules.js";
import { callFunction } from "../../evaluate/functions.js";
import { arrayOf, type ObjectValue, type Value } from "../../evaluate/value.js";
import { walk } from "../../syntax/children.js";
import { exportsOf } from "../../syntax/exports.js";
import { isClass, isWithin, programOf, writtenName, type Node } from "../../syntax/nodes.js";
import { isGetter, lineageOf, methodOf } from "../../flow/classes.js";
import type { Step } from "../../flow/source-ref.js";
import { settingsIn, sourceValue, type SourceValue } from "../../flow/source-value.js";

const PARTS = ["command", "aliases", "describe", "description", "desc", "builder", "handler", "deprecated"] as const;

/** What yargs reads from a command module. */
export type CommandModule = { [Part in (typeof PARTS)[number]]?: SourceValue | undefined };

/** A command module: an object, a file's exports, or an instance of a class. */
export function moduleIn(source: SourceValue | undefined): CommandModule | undefined {
  if (!source) return undefined;
  const { value } = source;
  const step: Step = { node: source.node, file: source.file, checked: true };
  const trail = isWithin(value, source) && value.kind === "object" ? source.trail : [...source.trail, step];
  const inPlace = (part: Value | undefined): SourceValue | undefined =>
    part && { node: part.node, file: part.file, value: part, trail };
  const collect = (read: (name: string) => SourceValue | undefined): CommandModule =>
    Object.fromEntries(PARTS.map((name) => [name, read(name)]));

  if (value.kind === "object") {
    const settings = settingsIn({ ...source, node: value.node, file: value.file, trail });
    return collect((name) => settings.get(name) ?? inPlace(memberOfClass(value, name)));
  }
  if (value.kind === "module") {
    const { named, whole } = exportsOf(value.file);
    if (whole) return moduleIn({ ...source, value: exportOf(value.env, "default", value) });
    return collect((name) => {
      const entry = named.get(name);
      const part = entry && inPlace(exportOf(value.env, name, value));
      // A part from a third file is reached by way of the export.
      return part && part.file !== value.file ? { ...part, node: entry.node, file: value.file } : part;
    });
  }
  const { classes } = lineageOf(value.kind === "call" && value.isNew ? value.callee : value);
  if (classes.length === 0) return undefined;
  const writes = classes.toReversed().flatMap((each) => constructionOf(each).writes);
  return collect((name) => {
    const write = writes.findLast((each) => each.name === name && !each.bare);
    return write ? sourceValue(write, trail) : inPlace(methodOf(classes[0], name));
  });
}

/** A method of an instance's class, or what a getter gives. */
function memberOfClass({ instanceOf }: ObjectValue, name: string): Value | undefined {
  const method = methodOf(instanceOf, name);
  return method && isGetter(method) ? callFunction(method, arrayOf([], method), method) : method;
}

function keysOf(node: Node): (string | undefined)[] {
  const members = node.type === "ObjectExpression" ? node.properties : isClass(node) ? node.body.body : [];
  return members.map((member) => ("key" in member ? writtenName(member.key, member.computed) : undefined));
}

/** What has the shape of a command module in a file, whether or not the file shows who registers it. */
export function modulesOf(top: Env): CommandModule[] {
  const { file } = top;
  const candidates: Value[] = exportsOf(file).whole ? [] : [namespaceOf(top)];
  walk(programOf(file), (node) => {
    const keys = keysOf(node);
    if (keys.includes("builder") || keys.includes("handler")) candidates.push(evaluate(node, top));
  });
  return candidates.flatMap((value) => {
    const module = moduleIn({ node: value.node, file, value, trail: [] });
    return module && (module.builder ?? module.handler) ? [module] : [];
  });
}
