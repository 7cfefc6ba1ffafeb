import { needsAsync } from "../checks/needs-async.js";
import { construct, descriptionOf } from "../declare/construction.js";
import { originOf, setOrigin } from "../declare/origin.js";
import { defaultOf, hasCallbacks } from "../spec/defaults.js";
import type { FieldSettings } from "../spec/field-settings.js";
import type { Slot } from "../spec/layout.js";
import { isPromise } from "../values/is-promise.js";
import { report, voiceOf } from "./report.js";
import type { Run, Use } from "./state.js";

type Fields = Record<string, unknown>;

/** A field with functions of the author's, as the new instance declared it. */
type Pending = [slot: Slot, holder: Fields, settings: FieldSettings];

/** Makes the current command's instance. The author's functions run last, so that they can read its other fields. */
export function bind(run: Run): object {
  const { level } = run;
  const { scope, given } = level;
  const { layout, path } = scope;
  const isDemanding = layout.demanding.length > 0;
  const options = construct(scope.spec.class!, isDemanding ? "callbacks" : "hold") as Fields;
  const pending = isDemanding ? takePending(run, options) : undefined;
  for (let at = 0; at < layout.slots.length; at++) {
    const slot = layout.slots[at]!;
    const holder = slot.fields.length > 1 ? holderOf(run, options, slot) : options;
    const found = given[at];
    if (found !== undefined) holder[slot.field.name] = found.value;
  }
  setOrigin(options, {
    layout,
    given,
    command: path.length > 0 ? path.at(-1) : undefined,
    context: run.settings.context,
  });
  if (pending) runPending(run, pending);
  return options;
}

/** The instance of the group that has the field. */
function holderOf({ level: { scope, given }, settings }: Run, options: Fields, { fields }: Slot): Fields {
  let base = "";
  return fields.slice(0, -1).reduce((outer, { name }) => {
    const group = outer[name] as Fields;
    base += `${name}.`;
    return originOf(group) ? group : setOrigin(group, { layout: scope.layout, given, base, context: settings.context });
  }, options);
}

function takePending(run: Run, options: Fields): Pending[] {
  return run.level.scope.layout.demanding
    .filter(({ settings }) => hasCallbacks(settings))
    .map((slot) => {
      const holder = holderOf(run, options, slot);
      const { name, kind } = slot.field;
      const settings = descriptionOf(holder[name])?.settings ?? slot.settings;
      holder[name] = defaultOf(
        kind,
        typeof settings.default === "function" ? { ...settings, default: undefined } : settings,
      );
      return [slot, holder, settings];
    });
}

function runPending(run: Run, pending: Pending[]): void {
  for (const [{ index, field, kind }, holder, settings] of pending) {
    const isDue = !run.level.given[index] && typeof settings.default === "function" && run.errors.length === 0;
    if (isDue) holder[field.name] = defaultOf(kind, settings);
  }
  for (const [slot, , settings] of pending) validate(run, slot, settings);
}

function validate(run: Run, slot: Slot, settings: FieldSettings): void {
  const refuse = ({ option, text, at }: Use, cause?: unknown): void => {
    const say = voiceOf(run);
    // What the function throws may quote a secret.
    const thrown = cause instanceof Error && !settings.secret ? cause.message : say("notAccepted");
    const reason = settings.message === undefined ? thrown : say.own(settings.message);
    report(run, "validationFailed", { option, value: text!, reason, cause }, at, slot);
  };
  for (const [value, use] of run.level.given[slot.index]?.items ?? []) {
    let verdict, cause;
    try {
      verdict = settings.validate!(value);
    } catch (error) {
      cause = error;
    }
    if (!verdict) refuse(use, cause);
    if (!isPromise(verdict)) continue;
    if (!run.wait) throw needsAsync(`The \`validate\` of \`${slot.key}\` returned a promise`, verdict);
    const refusal = verdict.then(
      (accepts) => !accepts && { cause: undefined },
      (cause: unknown) => ({ cause }),
    );
    run.wait(refusal, (refusal) => refusal && refuse(use, refusal.cause));
  }
}
