import { truthOf } from "../../evaluate/value.js";
import { addTo } from "../../syntax/outline.js";
import { covers, type Branch } from "../../flow/branches.js";
import { ancestorsOf, type Command } from "../../model/command.js";
import type { Field, Name } from "../../model/field.js";
import { misnamedBare } from "../common/misnamed.js";
import type { SourceRef } from "../../flow/source-ref.js";
import { settingsIn, type Setting, type SourceText, type SourceValue } from "../../flow/source-value.js";

/** An option, as the calls that name it have built it up. */
export interface Option extends Field {
  key: string;
  /** It is declared in its own right, so it is not just another name for some other option. */
  isDescribed?: boolean;
  /** The settings of the first `option()` that declared it. */
  firstSettings?: Map<string, Setting>;
  settings: Map<string, Setting | SourceValue>;
  isLocal?: boolean;
  /** Its value passes through a function, or it has choices from several calls. */
  hasOpenChoices?: boolean;
}

export interface Site extends SourceRef {
  branch: Branch | undefined;
}

/** yargs gives each name its twin in camel case or with dashes, so both are one claim. */
export function claimOf(name: string): string {
  const bare = name.replace(/^-+(?=.)/, "");
  return bare.length > 1 ? bare.replace(/-+(.)/g, (_, next: string) => next.toUpperCase()) : bare;
}

/** Whether `dry-run` and `dryRun` are one name, as far as source shows. */
export function expandsCase(command: Command): boolean {
  const holder = [command, ...ancestorsOf(command)].find(({ settings }) => settings.has("parserConfiguration"));
  const configuration = holder?.settings.get("parserConfiguration");
  const setting = settingsIn(configuration).get("camel-case-expansion");
  return setting ? truthOf(setting.value) === true : !configuration || configuration.value.kind === "object";
}

export function spell(name: string): string {
  return (name.length === 1 ? "-" : "--") + name;
}

/** The options of one command, by any of their names. */
export class Scope {
  readonly declared: Command;
  readonly #byClaim = new Map<string, Option[]>();

  constructor(declared: Command) {
    this.declared = declared;
  }

  /** Equal for two names that yargs, with the configuration so far, takes for one. */
  claimOf(name: string): string {
    return expandsCase(this.declared) ? claimOf(name) : name.replace(/^-+(?=.)/, "");
  }

  /** The option that a name stands for in a branch: the one whose key it is, else the first with that alias. */
  find(name: string, branch: Branch | undefined): Option | undefined {
    const claim = this.claimOf(name);
    const known = this.#byClaim.get(claim)?.filter((option) => covers(option.branch, branch));
    return known?.findLast(({ key }) => this.claimOf(key) === claim) ?? known?.[0];
  }

  /** The option that a setting made at `site` goes to. Under a condition, it goes to a variant of that option. */
  reach(key: SourceText, site: Site): Option {
    const known = this.find(key.text, site.branch);
    if (known?.branch === site.branch && known) return known;
    const option = this.add(known?.names[0]?.at ?? key, site);
    if (known) Object.assign(option, { isDescribed: known.isDescribed, hasOpenChoices: true });
    if (known) known.hasOpenChoices = true;
    return option;
  }

  add(key: SourceText, site: Site): Option {
    const label = spell(key.text.replace(/^-+(?=.)/, ""));
    const option: Option = {
      key: key.text,
      label,
      site: key,
      joined: site,
      branch: site.branch,
      names: [],
      references: [],
      settings: new Map(),
    };
    // They are built in, so an alias of theirs is not free.
    option.isDescribed = key.text === "help" || key.text === "version";
    this.declared.options.push(option);
    this.name(option, key, "main");
    return option;
  }

  name(option: Option, at: SourceText, role: Name["role"], remove?: Name["remove"]): void {
    const claim = this.claimOf(at.text);
    const mistake = misnamedBare(
      at,
      `yargs adds the dashes itself, so its help shows ${spell(at.text)}.`,
      "yargs takes all of it for one name, which no argument matches.",
      "alias",
    );
    if (mistake) this.declared.findings.push(mistake);
    if (option.names.some((name) => name.claim === claim)) return;
    option.names.push({ spelling: spell(at.text.replace(/^-+(?=.)/, "")), claim, at, role, remove });
    addTo(this.#byClaim, claim, option);
  }
}
