import type { Change } from "../../edits/edit.js";
import { isOpaque, primitive } from "../../evaluate/value.js";
import type { Call, Handle } from "../../flow/frame.js";
import { bracketed } from "../common/bracketed.js";
import type { LibraryVersion } from "../../model/command.js";
import type { DraftFinding } from "../../model/draft-finding.js";
import type { Fallback, Field, Positional, Reference } from "../../model/field.js";
import { drop, dropFrom, dropLink } from "../../model/rewrite.js";
import { settingsIn, textIn, textsIn, truthIn, type SourceText, type SourceValue } from "../../flow/source-value.js";
import { readFlags } from "./flags.js";

const SETTERS = /^(hideHelp|helpGroup|env|conflicts|implies|makeOptionMandatory|arg(Required|Optional))$/;

/** What an `Option` and an `Argument` have in common. */
export abstract class ValueHandle<T extends Field = Field> implements Handle {
  readonly field: T;
  readonly findings: DraftFinding[] = [];
  /** A function of the author's own gets the default as the value so far, so it is of use even when one is required. */
  hasParser = false;
  isAdded = false;

  constructor(field: T, call: Call) {
    this.field = field;
    field.settings = new Map();
    if (/^(constructor|create\w+|option|requiredOption|argument)$/.test(call.name))
      field.help = textIn(call.args[1])?.text;
  }

  #setParser(parser: SourceValue | undefined): void {
    const { field } = this;
    this.hasParser = !!parser;
    if (parser) field.settings?.set("argParser", parser);
    else field.settings?.delete("argParser");
    field.type = parser ? undefined : field.value === "none" ? "boolean" : "string";
  }

  /** Takes the last two arguments of `option()` or `argument()`: a default, or a parser and a default. */
  takeDefault([, , third, fourth]: readonly SourceValue[]): void {
    if (third && (third.value.kind === "function" || isOpaque(third.value))) this.#setParser(third);
    const fallback = this.hasParser ? fourth : third;
    if (fallback) this.field.fallbacks = [{ ...fallback, setting: "default", remove: () => drop(fallback) }];
  }

  call(call: Call): Handle | undefined {
    const { field } = this;
    const [first] = call.args;
    // A setting that is made under a condition may or may not replace the one before.
    const sure = call.branch === field.branch ? first : undefined;
    field.settings?.set(call.name, first ?? { ...call, value: primitive(true, call) });
    if (call.name === "default" || call.name === "preset") {
      const others = field.fallbacks?.filter(({ setting }) => setting !== call.name) ?? [];
      const added: Fallback[] = sure ? [{ ...sure, setting: call.name, remove: () => dropLink(call) }] : [];
      field.fallbacks = [...others, ...added];
    } else if (call.name === "choices" || call.name === "argParser") {
      field.choices = call.name === "choices" ? sure : undefined;
      this.#setParser(call.name === "argParser" ? first : undefined);
    } else if (SETTERS.test(call.name)) this.set(call, call.branch === field.branch);
    else return undefined;
    return this;
  }

  protected abstract set(call: Call, isSure: boolean): void;

  lose(): void {
    // Code that is not read may add settings, which leaves those that were read as they are.
  }
}

export class OptionHandle extends ValueHandle {
  readonly className = "Option";
  constructor(call: Call, flags: SourceText | undefined, library: LibraryVersion) {
    const read = flags && readFlags(flags, library);
    const { key, label = "this option", names = [], traits } = read ?? {};
    super(
      { key, label, names, site: call, joined: call, branch: call.branch, partial: !read, references: [], ...traits },
      call,
    );
    this.findings.push(...(read?.findings ?? []));
  }

  protected set(call: Call, isSure: boolean): void {
    const { field } = this;
    const { name: setting, args } = call;
    const [first] = args;
    if (setting === "hideHelp") field.hidden = truthIn(first, true);
    else if (setting === "env") field.env = isSure ? textIn(first) : undefined;
    else if (setting === "makeOptionMandatory") {
      field.required = isSure && truthIn(first, true) ? { at: call, undo: () => dropLink(call) } : undefined;
    } else if (setting === "conflicts" || setting === "implies") {
      const texts = [...textsIn(first).texts, ...[...settingsIn(first).values()].map(({ key }) => key)];
      const remove = (at: SourceText): Change => (at.isKey ? drop(at) : dropFrom(first!, at, () => dropLink(call)));
      const traits: Partial<Reference> = setting === "conflicts" ? { demand: setting } : { lenient: true };
      field.references!.push(...texts.map((at) => ({ at, setting, remove: () => remove(at), ...traits })));
    }
  }
}

export class ArgumentHandle extends ValueHandle<Positional> {
  readonly className = "Argument";
  constructor(call: Call, word: SourceText | undefined) {
    const unread = { key: undefined, label: "this argument", site: call, joined: call, branch: call.branch, names: [] };
    super(
      word
        ? bracketed(word, /\.\.\.$/, call, call.branch)
        : { ...unread, partial: true, arity: undefined, movable: undefined, setArity: () => undefined },
      call,
    );
    this.field.type = "string";
  }

  protected set(call: Call, isSure: boolean): void {
    const { field } = this;
    field.needsWord = isSure && call.name === "argRequired";
    field.setArity = () => undefined;
    if (field.arity && field.arity !== "list")
      field.arity = field.needsWord ? "required" : isSure ? "optional" : undefined;
  }
}
