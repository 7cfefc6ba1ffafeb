import { construct, descriptionOf, hasCallbacks } from "../declare/construction.js";
import { setOrigin, type Source } from "../declare/origin.js";
import { defaultOf } from "../spec/defaults.js";
import type { FieldSettings } from "../spec/field-settings.js";
import type { Slot } from "../spec/layout.js";
import { report, voiceOf } from "./report.js";
import type { Run } from "./state.js";

type Fields = Record<string, unknown>;

/** Makes the current command's instance. The author's functions run last, so that they can read its other fields. */
export function bind(run: Run): object {
  const { scope, given } = run.level;
  const { layout } = scope;
  const sources: Source[] = [];
  const options = construct(scope.spec.class!, "parse") as Fields;
  const groups = new Set<object>();
  const pending: [Slot, Fields, FieldSettings][] = [];
  for (const slot of layout.slots) {
    const { fields, field, settings, index } = slot;
    let holder = options;
    for (let depth = 0, base = ""; depth < fields.length - 1; depth++) {
      holder = holder[fields[depth]!.name] as Fields;
      base += `${fields[depth]!.name}.`;
      if (!groups.has(holder)) groups.add(setOrigin(holder, { layout, sources, base }));
    }
    sources.push(given[index]?.source ?? "default");
    if (hasCallbacks(settings)) {
      const own = descriptionOf(holder[field.name])?.settings ?? settings;
      holder[field.name] = defaultOf(
        slot.kind,
        typeof own.default === "function" ? { ...own, default: undefined } : own,
      );
      pending.push([slot, holder, own]);
    }
    if (given[index]) holder[field.name] = given[index].value;
  }
  for (const [{ index, field, kind }, holder, settings] of pending) {
    const isDue = !given[index] && typeof settings.default === "function" && run.errors.length === 0;
    if (isDue) holder[field.name] = defaultOf(kind, settings);
  }
  for (const [slot, , settings] of pending) validate(run, slot, settings);
  return setOrigin(options, { layout, sources, command: scope.path.at(-1) });
}

function validate(run: Run, slot: Slot, settings: FieldSettings): void {
  for (const [value, { option, text, at }] of run.level.given[slot.index]?.items ?? []) {
    let cause;
    try {
      if (settings.validate!(value)) continue;
    } catch (error) {
      cause = error;
    }
    const reason = settings.message ?? (cause instanceof Error ? cause.message : voiceOf(run)("notAccepted"));
    report(run, "validationFailed", { option, value: text!, reason, cause }, at, slot);
  }
}
