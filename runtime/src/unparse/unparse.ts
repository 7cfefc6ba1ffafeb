import { readClass } from "../declare/read-class.js";
import { fillPositionals } from "../parse/positionals.js";
import { createRun } from "../parse/state.js";
import { enter, nextEntry } from "../parse/walk.js";
import { grammarOf, type ShellSettings } from "../shells/command-line.js";
import type { OptionsClass } from "../spec/command-spec.js";
import type { Slot } from "../spec/layout.js";
import { rootScope } from "../spec/scope.js";
import type { SyntaxSettings } from "../spec/syntax.js";
import { heldCommands, inexpressible, type Values } from "./held.js";
import { planOf, type Plan } from "./plan.js";

/** How values are written as arguments. */
export interface UnparseSettings {
  /** Writes `-o` rather than `--out`. */
  preferShortName?: boolean | undefined;
  /** Writes `-fv` rather than `--force --verbose`. */
  groupSwitches?: boolean | undefined;
  /** Writes `--out=dist` rather than `--out dist`. */
  useEqualToken?: boolean | undefined;
  /** Leaves out what equals its default. */
  skipDefault?: boolean | undefined;
  /** Overrides the class's syntax, as in `parse`. */
  syntax?: SyntaxSettings | undefined;
}

/** Turns values back into arguments. It throws a `RangeError` that names the field if no arguments give a value. */
export function unparse<T extends object>(
  Class: OptionsClass<T>,
  values: Values<NoInfer<T>>,
  settings: UnparseSettings = {},
): string[] {
  return write(Class, values, settings).argv;
}

/** The same as `unparse`, as one line that is quoted for a shell. */
export function formatCommandLine<T extends object>(
  Class: OptionsClass<T>,
  values: Values<NoInfer<T>>,
  settings: UnparseSettings & ShellSettings = {},
): string {
  const { quote } = grammarOf(settings.shell);
  const { argv, plans } = write(Class, values, settings);
  for (const [slot, texts] of settings.shell === "text" ? [] : plans.flatMap(({ uses }) => [...uses])) {
    if (texts.some((text) => text?.includes("\0"))) throw inexpressible(slot, "no shell can pass a NUL character");
  }
  return argv.map(quote).join(" ");
}

/** Tries the plainest spelling first, and takes the first that the parser sorts as it was meant. */
function write(Class: OptionsClass, values: object, settings: UnparseSettings): { argv: string[]; plans: Plan[] } {
  const commands = heldCommands(rootScope(readClass(Class), settings.syntax), values);
  let culprit: Slot | undefined;
  for (const closed of [false, true]) {
    const plans = commands.map((command) => planOf(command, settings, closed));
    for (const guarded of [false, true]) {
      const argv = assemble(plans, guarded);
      const misread = firstMisread(plans, argv);
      if (!misread) return { argv, plans };
      if (!guarded) culprit = misread;
    }
  }
  // The words that were misread may be those of a default, which need not be written.
  if (!settings.skipDefault) return write(Class, values, { ...settings, skipDefault: true });
  throw inexpressible(culprit!, "one of its arguments would be read as something else");
}

/** With `guarded`, the options end before the positionals. */
function assemble(plans: Plan[], guarded: boolean): string[] {
  const { scope, positionals } = plans.at(-1)!;
  const { endOfOptions, responseFiles, interspersed } = scope.syntax;
  const end = endOfOptions ? [endOfOptions] : [];
  const tail = plans.flatMap(({ tail }) => tail);
  const escape = (text: string, at: number): string =>
    responseFiles && /^@./s.test(text) && (interspersed || !at) ? `@${text}` : text;
  return [
    ...plans.flatMap(({ scope, options }) => [...scope.path.slice(-1), ...options]),
    ...(guarded ? [...end, ...positionals] : positionals.map(escape)),
    ...(tail.length > 0 ? [...end, ...tail] : []),
  ];
}

function firstMisread(plans: Plan[], argv: string[]): Slot | undefined {
  const run = createRun(plans[0]!.scope, argv, { env: {} });
  run.dry = true;
  for (const { scope } of plans.slice(1)) {
    if (nextEntry(run)?.name !== scope.path.at(-1)) return scope.parent!.layout.subcommand;
    enter(run, scope);
  }
  nextEntry(run);
  return plans.flatMap(({ scope, uses }, depth) => {
    const level = (run.level = run.levels[depth]!);
    fillPositionals(run);
    const misread = scope.layout.slots.filter((slot) => {
      const [meant, found] = [uses.get(slot) ?? [], level.uses[slot.index] ?? []];
      return (
        slot.kind !== "subcommand" &&
        (meant.length !== found.length || found.some(({ text }, at) => text !== meant[at]))
      );
    });
    // A field that lost a word is the cause; one that gained a word is its victim.
    return misread.sort((a, b) => lossOf(b) - lossOf(a));

    function lossOf(slot: Slot): number {
      return (uses.get(slot)?.length ?? 0) - (level.uses[slot.index]?.length ?? 0);
    }
  })[0];
}
