import { isOpaque, type Value } from "../../evaluate/value.js";
import { isWithin, type Origin } from "../../syntax/nodes.js";
import {
  isComplete,
  settingsIn,
  trailInto,
  sourceValue,
  type Setting,
  type SourceValue,
} from "../../flow/source-value.js";

/** A flag or an argument, as `Flags.string({…})` or one of its like makes it. */
export interface Built {
  /** `boolean`, `integer` and so on. Undefined for a function of a package that is not read. */
  type: string | undefined;
  settings: Map<string, Setting>;
  /** Source shows all of its settings. */
  isKnown: boolean;
  /** The call that is written where it is declared, with its object of settings if it has one. */
  call?: { at: Origin; settings: SourceValue | undefined };
}

/** The path of one of oclif's exports, also through an entry point such as `@oclif/core/flags`. */
export function oclifPath(value: Value | undefined): string | undefined {
  if (value?.kind !== "external") return undefined;
  const match = /^@oclif\/(?:core|command)(?:\/(?:lib\/)?(flags|args|command)(?:\.js)?)?$/.exec(value.specifier);
  return match ? [...(match[1] && match[1] !== "command" ? [match[1]] : []), ...value.path].join(".") : undefined;
}

function builderOf(callee: Value): string | undefined {
  return /^(?:flags|args)\.(\w+)$/i.exec(oclifPath(callee) ?? "")?.[1];
}

export function builtOf(source: SourceValue): Built {
  const { value } = source;
  if (value.kind === "object") {
    // `{ ...shared, required: true }` is a flag with other settings.
    const [base, ...others] = value.spreads;
    const inner =
      base && builtOf({ node: base.node, file: base.file, trail: [...trailInto(source), source], value: base });
    const settings = new Map([...(inner?.settings ?? []), ...settingsIn(source)]);
    return { type: inner?.type, settings, isKnown: inner ? inner.isKnown && others.length === 0 : !value.open };
  }
  if (value.kind !== "call") return { type: undefined, settings: new Map(), isKnown: false };

  // `Flags.custom(defaults)(settings)` lays the second object over the first.
  const trail = trailInto(source);
  const maker = value.callee.kind === "call" ? value.callee : undefined;
  const type = builderOf((maker ?? value).callee);
  const own = value.args.items[0] && sourceValue(value.args.items[0], trail);
  const through = maker && !isWithin(maker, value) ? [...trail, { node: value.node, file: value.file }] : trail;
  const defaults = maker?.args.items[0] && sourceValue(maker.args.items[0], through);
  const settings = new Map([...(isComplete(own) ? settingsIn(defaults) : []), ...settingsIn(own)]);
  // Another package's function may do anything with what it is given, but it would hardly drop a short name.
  if (type === undefined) for (const name of settings.keys()) if (name !== "char") settings.delete(name);
  const isKnown = type !== undefined && isComplete(own) && isComplete(defaults) && !value.args.open;
  return { type, settings, isKnown, call: isWithin(value, source) ? { at: value, settings: own } : undefined };
}

/** Whether a value is surely made by one of oclif's builders. */
export function isOclifs(source: SourceValue): boolean {
  return isOpaque(source.value) && builtOf(source).type !== undefined;
}
