import type { SyntaxSettings } from "@argwise/model";
import type { Env } from "../../evaluate/env.js";
import type { Call } from "../../flow/frame.js";
import { settingsIn } from "../../flow/source-value.js";
import { commandsUnder, widen, type Command } from "../../model/command.js";
import { withoutHandles } from "../common/without-handles.js";
import type { LibraryReader } from "../library.js";
import { argwiseName } from "./builders.js";
import { classesIn, readClass } from "./classes.js";
import { syntaxIn } from "./command-settings.js";
import { commandFor } from "./command.js";
import { PARSERS } from "./vocabulary.js";

/** A command takes as much memory again as its class. Past this, a class that nothing parses gets only the runtime's checks. */
const MOST_CLASSES = 1000;

/** Reads the classes that are given to `run()`, `parse()` and their like, with all their subcommands. */
export function startArgwise(): LibraryReader {
  const roots = new Set<Command>();
  return {
    ...withoutHandles,
    declares: new RegExp(`^(${PARSERS.join("|")})$`),
    create(callee, call) {
      const name = argwiseName(callee) ?? "";
      const root = PARSERS.includes(name) ? rootOf(call) : undefined;
      if (!root) return undefined;
      root.isParsed = true;
      root.uses.push({ ...call, name });
      roots.add(root);
    },
    finish: () => [...new Set([...roots].flatMap(commandsUnder))],
  };
}

function rootOf({ args: [first, ...others], env }: Call): Command | undefined {
  const declared = first && readClass(first.value);
  if (!declared) return undefined;
  const written = others.map((argument) => settingsIn(argument).get("syntax")).find(Boolean);
  const syntax: SyntaxSettings | undefined = written && syntaxIn(written, env.evaluation);
  const root = commandFor(declared, syntax);
  if (written && syntax === undefined) widen(root, "open");
  return root;
}

/** The classes of a file as commands. Those that are also parsed are the same objects as {@link startArgwise} gives. */
export function argwiseCommandsIn(top: Env): Command[] {
  const classes = classesIn(top).slice(0, MOST_CLASSES);
  const entries = classes.flatMap(({ spec }) => spec.fields.flatMap(({ entries = [] }) => entries));
  const children = new Set(entries.map((entry) => entry.spec()));
  // A subcommand is read through its parent, from which it inherits.
  for (const declared of classes) if (!children.has(declared.spec)) commandFor(declared);
  return classes.map((declared) => commandFor(declared));
}
