import type { Messages } from "../messages/catalog.js";
import { defaultMessages, type MessageKey } from "../messages/default-messages.js";
import { speaker } from "../messages/translate.js";
import { processArguments } from "../process/host.js";
import type { SyntaxSettings } from "../spec/syntax.js";
import { entryLines, headingLines } from "./describe.js";
import { dialectOf } from "./dialect.js";
import { createEntry, type Entry, type EntrySettings } from "./entry.js";
import type { Handler } from "./handler.js";
import { NameIndex } from "./name-index.js";
import { Reading, type Definition } from "./reading.js";

/** What `new OptionSet()` takes. */
export interface OptionSetSettings {
  /** Settings on top of the syntax of Mono.Options, or a preset in its place. */
  syntax?: SyntaxSettings | undefined;
  /** Translates each heading and description, and the English template of each message that `messages` lacks. */
  localize?: ((text: string) => string) | undefined;
  /** A catalog, such as `argwise/locales/fr`. */
  messages?: Messages | undefined;
}

/** Options that call functions, in the order of the command line. By default it behaves as Mono.Options does. */
export class OptionSet {
  readonly #definition: Definition & { entries: Entry[] };
  readonly #listing: (Entry | string)[] = [];
  readonly #localize: (text: string) => string;

  constructor({ syntax, localize = String, messages }: OptionSetSettings = {}) {
    const dialect = dialectOf(syntax);
    // For gettext, the empty text stands for the catalog's header.
    this.#localize = (text) => text && localize(text);
    const catalog = new Proxy<Messages>(
      {},
      { get: (_, key: MessageKey) => messages?.[key] || localize(defaultMessages[key]) },
    );
    this.#definition = { dialect, entries: [], names: new NameIndex(dialect), messages: catalog };
  }

  /** Adds a line of text to `describe()`. An empty one is a blank line. */
  heading(text: string): this {
    this.#listing.push(text);
    return this;
  }

  /**
   * Adds an option. Its prototype is its names, joined by `|`, then `=` for a required value or `:` for an optional
   * one. The name `<>` gets the words that nothing else takes. Throws `DeclarationError` for a faulty prototype.
   */
  add<
    const Prototype extends string,
    const Type extends EntrySettings["type"] = undefined,
    Arity extends number = 1,
    Remaining extends boolean = false,
  >(
    prototype: Prototype,
    description: string,
    handler: NoInfer<Handler<Prototype, Type, Arity, Remaining>>,
    settings: Omit<EntrySettings, "type" | "arity" | "remaining"> & {
      type?: Type;
      arity?: Arity;
      remaining?: Remaining;
    } = {},
  ): this {
    const entry = createEntry(prototype, description, handler, settings);
    this.#definition.names.add(prototype, entry);
    this.#definition.entries.push(entry);
    if (entry.names.length > 0 && !settings.hidden) this.#listing.push(entry);
    return this;
  }

  /** Calls the handlers, and returns the words that none took. Throws `OptionError` at a user's first mistake. */
  parse(argv: readonly string[] = processArguments()): string[] {
    return new Reading(this.#definition, argv).finish();
  }

  /** The help: headings and options in the order that they were added, wrapped at `width` columns. */
  describe({ width = 80 }: { width?: number | undefined } = {}): string {
    const { dialect, messages } = this.#definition;
    const say = speaker([messages]);
    return this.#listing
      .flatMap((item) =>
        typeof item === "string"
          ? headingLines(this.#localize(item), width)
          : entryLines(item, this.#localize(item.description), dialect, say, width),
      )
      .join("\n");
  }
}
