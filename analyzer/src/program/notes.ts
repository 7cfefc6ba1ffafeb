import type { ModuleLoader, Note } from "../api.js";
import { placeOfRef } from "../flow/source-ref.js";
import type { SourceValue } from "../flow/source-value.js";
import type { Value } from "../evaluate/value.js";
import type { Command } from "../model/command.js";
import { placeOf, textOf } from "../syntax/nodes.js";

/** Says what kept these commands from being read in full, and what would help. */
export function notesOn(commands: readonly Command[], loader: ModuleLoader): Note[] {
  const notes = new Map<string, Note>();
  const add = (note: Note): void => {
    const key = keyOfNote(note);
    if (!notes.has(key)) notes.set(key, note);
  };
  for (const { unreadBase, unread, options, passedTo } of commands) {
    if (unreadBase) add(noteOnBase(unreadBase, loader));
    if (passedTo) {
      const message = "A command is passed to another package here. What that package adds to it was not checked.";
      add({ ...placeOf(passedTo), ...(missingPackage(passedTo.value, loader) ?? { message }) });
    }
    const nameless = options.filter(({ names, partial }) => partial && names.length === 0);
    for (const { at, kind } of [...unread, ...nameless.map(({ site }) => ({ at: site, kind: "option" }))]) {
      const missing = "value" in at ? missingPackage(at.value as Value, loader) : undefined;
      const message = `Some ${kind}s here are only known at run time, so they were not checked. Those written as literals or constants are read.`;
      add({ ...placeOfRef(at), ...(missing ?? { message }) });
    }
  }
  return [...notes.values()];
}

/** Equal for two notes that need saying only once. */
export function keyOfNote({ path, start, cause, message }: Note): string {
  return cause ?? [path, start, message].join();
}

function noteOnBase(base: SourceValue, loader: ModuleLoader): Note {
  const name = base.node.type.endsWith("CallExpression") ? "The base class" : `The base class \`${textOf(base)}\``;
  const why =
    base.value.kind === "class"
      ? "extends itself, directly or through an import cycle"
      : "could not be followed to its source: it is made at run time, or its file is missing or in an import cycle";
  const message = `${name} ${why}. The options that it adds were not checked.`;
  return { ...placeOf(base), ...(missingPackage(base.value, loader) ?? { message }) };
}

/** What to say of a value that comes from a package which could not be read. */
function missingPackage(start: Value, loader: ModuleLoader): Pick<Note, "message" | "cause"> | undefined {
  let value = start;
  for (;;) {
    if (value.kind === "call") value = value.callee;
    else if (value.kind === "property") value = value.of;
    else if (value.kind === "object" && value.spreads[0]) value = value.spreads[0];
    else break;
  }
  const name = value.kind === "external" ? /^(@[^/]+\/)?[^/]+/.exec(value.specifier)?.[0] : undefined;
  const versions = name === undefined ? undefined : loader.versionsOf?.(name, value.file.path);
  if (name === undefined || name === "globalThis" || versions?.installed) return undefined;
  // Node's own modules are not listed as dependencies either.
  if (!versions && start.kind !== "external") return undefined;
  const message = `The package ${name} is not installed, so the options and commands that come from it were not checked. Install the project's dependencies first.`;
  return { message, cause: name };
}
