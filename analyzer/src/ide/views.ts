import { programOf } from "@argwise/model";
import type { Span } from "../api.js";
import type { DeclaredClass } from "../libraries/argwise/declared.js";
import { writtenName } from "../syntax/nodes.js";
import type { CommandView } from "./api.js";
import { helpOf } from "./help.js";
import { markedScope } from "./marked.js";
import type { Surroundings } from "./surroundings.js";
import { tryLine } from "./trial.js";

/** The file's argwise classes, in source order. A class's parents are looked for only when a method needs them. */
export function commandsIn(around: Surroundings): CommandView[] {
  return around.classes.map((declared) => ({
    name: (declared.id && writtenName(declared.id.node)) ?? "",
    nameSpan: nameSpanOf(declared),
    program: () => programOf(markedScope(around.scopeOf(declared))),
    help: () => helpOf(around.scopeOf(declared)),
    tryLine: (line) => tryLine(around.scopeOf(declared), line)!,
  }));
}

/** A class's name without its type annotation, or the start of a class that has none. */
export function nameSpanOf({ id, value }: DeclaredClass): Span {
  const name = id && writtenName(id.node);
  const [start] = (name ? id.node : value.node).range;
  return { start, end: start + (name ?? "class").length };
}
