import type { HelpSettings } from "../help/help-settings.js";
import type { Messages } from "../messages/catalog.js";
import type { LocalizedText } from "../messages/locale.js";
import type { SyntaxSettings } from "./syntax.js";

/** An option that ends the parse and does one thing, as `--version` does. */
export interface Action {
  help?: LocalizedText | undefined;
  /** A string that it returns is printed, and a number is the exit code. Only `run` can wait for a promise. */
  run(): unknown;
}

/** The parts of a package.json that describe a program. */
export interface PackageManifest {
  name?: string;
  version?: string;
  description?: string;
  author?: string | { name?: string };
  bin?: string | Record<string, string>;
}

/** What `command()` takes. */
export interface CommandSettings {
  /** The program's name. By default, the script's. A subcommand's name is its key in `subcommand()`. */
  name?: string | undefined;
  /** Adds `--version`. */
  version?: string | undefined;
  /** One line, for the top of the help and the parent's list of subcommands. */
  summary?: LocalizedText | undefined;
  /** Paragraphs that follow the summary in help. */
  description?: LocalizedText | undefined;
  /** Whole usage lines, which replace the generated one. Each starts with the program's name. */
  usage?: LocalizedText | readonly LocalizedText[] | undefined;
  copyright?: LocalizedText | undefined;
  /** A package.json that supplies the name, version, summary and copyright, where they are not set. */
  package?: PackageManifest | undefined;
  /** Other names, when the class is a subcommand. */
  aliases?: readonly string[] | undefined;
  /** Leaves a subcommand out of help, completions and suggestions. */
  hidden?: boolean | undefined;
  /** The heading to list a subcommand under, in its parent's help. */
  group?: LocalizedText | undefined;
  /** Lets a subcommand, such as `login`, run without its parents' required options. Those are then `undefined`. */
  standalone?: boolean | undefined;
  /** With `"APP"`, `--max-width` reads `APP_MAX_WIDTH`, unless it has its own `env`. Subcommands inherit it. */
  envPrefix?: string | undefined;
  /** Whole command lines that start with the program's name. */
  examples?: readonly (string | { line: string; help?: LocalizedText | undefined })[] | undefined;
  /** Groups of field names. Exactly one of each group must be given. */
  oneOf?: readonly (readonly string[])[] | undefined;
  /** Groups of field names. At least one of each group must be given. */
  anyOf?: readonly (readonly string[])[] | undefined;
  syntax?: SyntaxSettings | undefined;
  /** Replaces the library's English. */
  messages?: Messages | undefined;
  /** Catalogs by language tag, picked by the user's locale. */
  locales?: Readonly<Record<string, Messages>> | undefined;
  help?: HelpSettings | undefined;
  /** The names that ask for help, without dashes. By default `["h", "help"]`, and `/?` in Windows syntax. */
  helpNames?: readonly string[] | undefined;
  /** The names that ask for the version. By default `["version"]`. */
  versionNames?: readonly string[] | undefined;
  /** The exit code after a usage error. By default 1. */
  usageExitCode?: number | undefined;
  /** `{ license: { help, run } }` adds `--license`. */
  actions?: Readonly<Record<string, Action>> | undefined;
  /**
   * Wraps the `run` method of this command and of those below it. It gets this command's options, and calls `next` to
   * go on. What it returns is the result.
   */
  around?(options: object, next: () => Promise<unknown>): unknown;
}

export type Identity = Pick<CommandSettings, "name" | "version" | "summary" | "copyright">;

/** What a command says of itself, with the gaps filled from its package.json. */
export function identityOf(settings: CommandSettings): Identity {
  const { name, version, description, author, bin } = settings.package ?? {};
  const programs = typeof bin === "object" ? Object.keys(bin) : [];
  const holder = typeof author === "string" ? author.replace(/ *[<(].*/, "") : author?.name;
  return {
    name: settings.name ?? (programs.length === 1 ? programs[0] : name?.replace(/^@.*\//, "")),
    version: settings.version ?? version,
    summary: settings.summary ?? description,
    copyright: settings.copyright ?? (holder && `© ${holder}`),
  };
}
