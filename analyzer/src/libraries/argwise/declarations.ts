import type { Env } from "../../evaluate/env.js";
import { argwiseCalls, type ArgwiseCall } from "./builders.js";
import { relationsIn, type ClassRelations } from "./class-relations.js";
import { classesIn } from "./classes.js";
import type { DeclaredClass } from "./declared.js";
import { mayUseArgwise } from "./prefilter.js";

/** What one file declares with argwise. */
export interface Declarations {
  top: Env;
  /** False when the file's text rules out any use of argwise. */
  isUsed: boolean;
  classes: readonly DeclaredClass[];
  /** Whether a class is one of `classes`, and not what a function of the file makes for one call. */
  isOwn(declared: DeclaredClass): boolean;
  calls: readonly ArgwiseCall[];
  relations: ClassRelations;
}

const known = new WeakMap<Env, Declarations>();

/** Reads the file whose top is given, once. */
export function declarationsIn(top: Env): Declarations {
  let declarations = known.get(top);
  if (!declarations) {
    const isUsed = mayUseArgwise(top.file.text);
    const [classes, calls] = isUsed ? [classesIn(top), argwiseCalls(top)] : [[], []];
    const own = new Set(classes);
    const relations = relationsIn(top, classes, calls);
    declarations = { top, isUsed, classes, isOwn: (declared) => own.has(declared), calls, relations };
    known.set(top, declarations);
  }
  return declarations;
}
