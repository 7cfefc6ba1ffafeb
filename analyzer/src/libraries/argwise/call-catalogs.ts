import type { Env } from "../../evaluate/env.js";
import { evaluate } from "../../evaluate/evaluate.js";
import { itemAt, stringOf, type Member, type Value } from "../../evaluate/value.js";
import type { ArgwiseCall } from "./builders.js";
import { readClass } from "./classes.js";
import type { DeclaredClass } from "./declared.js";
import { PARSERS } from "./vocabulary.js";

type Catalog = Extract<Value, { kind: "object" }>;

/** The catalog in `parse(Class, argv, { messages })`. */
export interface CallCatalog {
  entry: Member;
  catalog: Catalog;
  /** The class, unless source hides it, or the call may give it another syntax. */
  parsed: DeclaredClass | undefined;
}

export function callCatalogOf({ node, name }: ArgwiseCall, top: Env): CallCatalog | undefined {
  const call = PARSERS.includes(name) && node.arguments.length > 2 ? evaluate(node, top) : undefined;
  if (call?.kind !== "call") return undefined;
  const settings = itemAt(call.args, 2);
  if (settings.kind !== "object") return undefined;
  const entry = settings.members.get("messages");
  const catalog = entry?.value();
  if (!entry || catalog?.kind !== "object") return undefined;
  const isPlain = !settings.open && !settings.members.has("syntax");
  return { entry, catalog, parsed: isPlain ? readClass(itemAt(call.args, 0)) : undefined };
}

/** A catalog's entries by key. One that is a function, or that source does not show, has no template. */
export function templatesOf({ members }: Catalog): Record<string, string | undefined> {
  return Object.fromEntries([...members].map(([key, member]) => [key, stringOf(member.value())]));
}
