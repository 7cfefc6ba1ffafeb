import type { Fix } from "../api.js";
import { ownFieldAt } from "../declarations/blame.js";
import type { DeclaredField } from "../declarations/declared.js";
import { suggestion } from "../edits/edit.js";
import { moveBefore } from "../edits/moves.js";
import { changeBuilder } from "../fixes/imports.js";
import { changeSettings } from "../fixes/settings.js";
import { isWithin } from "../syntax/nodes.js";
import type { Rule } from "./rule.js";

export const noConflictingPositionals: Rule = {
  id: "no-conflicting-positionals",
  level: "error",
  description: "Disallow positionals that compete for the same words",
  advise: ({ problem: { kind, at, other }, owner }) => ({
    fixes() {
      const [later, first] = [ownFieldAt(at, owner), ownFieldAt(other, owner)];
      const positional = [later, first].find((field) => field && field.spec.kind !== "subcommand");
      const isAfterOpen = kind === "after-open" || kind === "second-open";
      return [
        positional && makeNamed(positional),
        isAfterOpen && first ? bound(first) : undefined,
        kind === "after-open" && later && first ? move(later, first) : undefined,
      ];
    },
  }),
};

function makeNamed({ spec, call, settings, owner }: DeclaredField): Fix | undefined {
  if (!isWithin(call, settings.holder)) return undefined;
  const builder = spec.kind === "rest" ? "list" : "option";
  const { required, default: fallback } = spec.settings;
  const isImplied = builder === "option" && required === undefined && fallback === undefined;
  const leftover = required === false ? "required" : "afterEnd";
  return suggestion(
    `Make "${spec.name}" a named ${builder}()`,
    changeBuilder(call, builder, owner.env),
    changeSettings(settings, isImplied ? { required: "true" } : { [leftover]: undefined }),
  );
}

function bound({ spec, settings }: DeclaredField): Fix | undefined {
  const { min = 1, default: fallback } = spec.settings;
  const max = Math.max(min, 1, Array.isArray(fallback) ? fallback.length : 0);
  const title = `Limit "${spec.name}" to ${max === 1 ? "one word" : `${max} words`}`;
  return suggestion(title, changeSettings(settings, { max: String(max) }));
}

function move(later: DeclaredField, first: DeclaredField): Fix | undefined {
  const title = `Move "${later.spec.name}" before "${first.spec.name}"`;
  return suggestion(title, moveBefore(later.settings.holder, first.settings.holder));
}
