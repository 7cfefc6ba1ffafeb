import { kebabCase } from "@argwise/model";
import type { Place, Span } from "../api.js";
import { isSubcommand } from "../model/command.js";
import type { Field, Name } from "../model/field.js";
import { isRespelling } from "../model/near-match.js";
import { lineOf } from "../syntax/lines.js";
import type { Rename, RenameEdit } from "./api.js";
import { Family } from "./family.js";
import { fieldsOf, type Mention } from "./mentions.js";
import { identityOf, keyOfPlace, siteNameOf, touches, uniqueBy, writtenNamesOf } from "./places.js";
import { lookAlikesOf, readsOf, type Read } from "./reads.js";
import { mentionsOf, nameAt } from "./references.js";
import { camelCase, Renaming, stemOf } from "./renaming.js";
import { writtenNameAt, type WrittenName } from "./rewrite-name.js";
import type { Surroundings } from "./surroundings.js";

/** Says why a rename cannot be made. */
export class RenameError extends Error {}

/** What a new name may consist of, so that it needs no quotes in a shell. */
const NAME = /^[\p{L}\p{N}_][\p{L}\p{N}_:-]*$/u;

/** The text of a declaration that a rename replaces. */
interface Target {
  start: Mention;
  /** The name that the author is renaming. Undefined when it is the field's key. */
  name: Name | undefined;
  written: WrittenName;
  /** The part of the written text that is replaced. */
  stem: string;
}

export interface RenameOptions {
  /** The project's sources and documents. */
  files: readonly string[];
  /** A finding says that the name at the offset is declared twice. */
  isDuplicate: boolean;
}

type Pair = readonly [before: Field, after: Field];

/** The text at an offset that a rename would replace, and the name to offer in its place. */
export function renameTargetAt(around: Surroundings, offset: number): (Span & { placeholder: string }) | undefined {
  const target = targetAt(around, offset);
  if (!target) return undefined;
  const { start: mention, name, stem } = target;
  const shown = name
    ? withoutNegation(stemOf(name.spelling), mention.field)
    : stemOf(mention.field.key?.split(".").at(-1) ?? "");
  return { start: mention.start, end: mention.end, placeholder: isRespelling(shown, stem) ? shown : stem };
}

/**
 * Renames the option, positional or subcommand at an offset. Each library derives keys and flags in its own way, so the
 * declaration is changed and read again, and that tells what all the other mentions must become.
 */
export function renameAt(
  around: Surroundings,
  offset: number,
  typed: string,
  { files, isDuplicate }: RenameOptions,
): Rename | undefined {
  const target = targetAt(around, offset, typed.startsWith("-"));
  if (!target) return undefined;
  const { start, written, stem } = target;
  const wanted = newStem(typed, target);
  const family = new Family(around, start.field);
  const { rivals } = family;
  refuseClash(wanted, rivals);
  const mentions = mentionsOf(start, family, around, files).filter((mention) => !isContested(mention, rivals));

  const forms = written.isBare
    ? [camelCase(wanted), wanted, kebabCase(wanted)]
    : [kebabCase(wanted), wanted, camelCase(wanted)];
  const attempts = (isSubcommand(start.field) || wanted.length === 1 ? [wanted] : [...new Set(forms)]).flatMap(
    (text) => {
      const pairs = isSubcommand(start.field)
        ? renamedEntry(start.field, stem, text)
        : readAgain(around, family, restem(mentions, target, text));
      return pairs ? { text, pairs, result: resultOf(pairs, target) } : [];
    },
  );
  const chosen =
    attempts.find(({ result }) => result === wanted) ??
    attempts.find(({ result }) => isRespelling(result, wanted)) ??
    attempts[0];
  // A library may keep only one of two declarations, and then the rename brings the other one to light.
  if (!chosen && isDuplicate) {
    const edits = restem([], target, forms[0]!).map((edit) => ({ ...edit, isProperty: false }));
    return { edits, otherReads: [], possibleReads: undefined, publicChange: undefined };
  }
  if (!chosen)
    throw new RenameError(
      `${start.field.label} cannot be renamed to ${wanted}: its declaration would no longer mean the same.`,
    );

  const renaming = new Renaming(chosen.pairs);
  for (const spelling of renaming.spellings.values()) refuseClash(stemOf(spelling), rivals);
  const declarations = restem(
    mentions.filter(({ kind }) => kind === "declaration"),
    target,
    chosen.text,
  );
  const edits = uniqueBy(
    [...declarations, ...mentions.flatMap((mention) => follow(mention, renaming) ?? [])],
    keyOfPlace,
  );
  if (edits.some(({ path }) => /[\\/]node_modules[\\/]/.test(path))) {
    throw new RenameError(`${start.field.label} is declared in an installed package, so it cannot be renamed here.`);
  }
  const change = [...renaming.spellings].find(([before]) => !rivals.some((rival) => hasSpelling(rival, before)));
  const { others, mayBeMore } = readsOf(family, start, around);
  const oldKey = chosen.pairs.find(([before, after]) => before.key !== after.key)?.[0].key;
  const isLeft = (place: Place): boolean =>
    ![...edits, ...others].some((each) => each.path === place.path && touches(each, place.start));
  const { path, start: at } = written.replace(stem);
  return {
    edits,
    otherReads: others,
    possibleReads: mayBeMore && oldKey ? lookAlikesOf(oldKey, files, around).filter(isLeft) : undefined,
    publicChange: change && { before: change[0], after: change[1], path, offset: at },
  };
}

function targetAt(around: Surroundings, offset: number, wantsName = false): Target | undefined {
  const start = nameAt(around, offset);
  if (!start) return undefined;
  const { field } = start;
  const names = writtenNamesOf(field);
  const text = "text" in start ? start.text : writtenNameAt(start.at)?.text;
  const named = names.find(({ spelling }) => stemOf(spelling) === stemOf(text ?? ""));
  const isKey =
    start.kind === "declaration"
      ? !start.name
      : start.kind !== "argument" && (!named || field.key?.split(".").at(-1) === text);
  const name =
    isKey && !wantsName ? undefined : ((start.kind === "declaration" ? start.name : undefined) ?? named ?? names[0]);
  // A field may be declared at one of its aliases, as in `alias: { o: "out" }`, and then its main name gives the key.
  const site = siteNameOf(field);
  const isAtAlias =
    names.some(({ at, role }) => role === "alias" && at.node === site?.node) && names[0]?.at.node !== site?.node;
  const at = name?.at ?? (isAtAlias ? undefined : site) ?? names[0]?.at;
  const written = at && writtenNameAt(at);
  return written && { start, name, written, stem: withoutNegation(stemOf(written.text), field) };
}

/** `--no-color` declares `color`, unless its key too starts with "no". */
function withoutNegation(stem: string, { key = "" }: Field): string {
  return /^(--)?no/.test(key) ? stem : stem.replace(/^no-/, "");
}

function newStem(typed: string, { start: { field }, name, written, stem }: Target): string {
  const bare = stemOf(typed.trim());
  const wanted = stemOf(written.text) === stem ? bare : bare.replace(/^no-/, "");
  if (!NAME.test(wanted)) throw new RenameError(`"${typed}" cannot be a name. Use letters, digits, "-" and "_".`);
  if (name && !isSubcommand(field) && /^-\w$/.test(name.spelling) && wanted.length > 1) {
    throw new RenameError(`${name.spelling} is a short name, so the new one must be one character too.`);
  }
  return wanted;
}

function refuseClash(stem: string, rivals: readonly Field[]): void {
  const isSame = (text: string): boolean => camelCase(stemOf(text)) === camelCase(stem);
  const rival = rivals.find(({ key = "", names }) => isSame(key) || names.some(({ spelling }) => isSame(spelling)));
  if (rival) throw new RenameError(`The name ${stem} is already used by ${rival.label}.`);
}

/** Whether a mention could just as well be of another field, because the two have a name or key in common. */
function isContested(mention: Mention, rivals: readonly Field[]): boolean {
  if (mention.kind === "declaration") return false;
  if ("text" in mention) return rivals.some((rival) => hasSpelling(rival, mention.text));
  return rivals.some(({ key }) => key !== undefined && key === mention.field.key);
}

function hasSpelling({ names }: Field, text: string): boolean {
  return names.some(({ spelling }) => spelling === text || (text.length === 1 && stemOf(spelling) === text));
}

/** Puts a new stem in the target, and in the other declarations and settings that repeat it. */
function restem(mentions: readonly Mention[], { written, stem, start }: Target, text: string): RenameEdit[] {
  const replaceIn = (name: WrittenName, old: string, fresh: string): RenameEdit => {
    const index = name.text.lastIndexOf(old);
    return name.replace(name.text.slice(0, index) + fresh + name.text.slice(index + old.length));
  };
  const repeats = mentions.flatMap((mention) => {
    const isSibling =
      mention.kind === "declaration" && mention.name && identityOf(mention.field) !== identityOf(start.field);
    const name = (isSibling || mention.kind === "reference") && "at" in mention ? writtenNameAt(mention.at) : undefined;
    const old = name && withoutNegation(stemOf(name.text), mention.field);
    return old === stem
      ? replaceIn(name!, stem, text)
      : old === camelCase(stem)
        ? replaceIn(name!, old, camelCase(text))
        : [];
  });
  return uniqueBy([replaceIn(written, stem, text), ...repeats], keyOfPlace);
}

/** Each field of the family as it is read now, and after some edits. Undefined when they change more than its names. */
function readAgain(around: Surroundings, family: Family, edits: readonly RenameEdit[]): Pair[] | undefined {
  const [before, after] = [around, around.withEdits(edits)].map((each) => family.commandsIn(each).flatMap(fieldsOf));
  const pairs = before!.flatMap((field, index): Pair[] => (family.has(field) ? [[field, after![index]!]] : []));
  const isAlike = before!.length === after!.length && pairs.every(([a, b]) => a.names.length === b.names.length);
  return isAlike && pairs.length > 0 ? pairs : undefined;
}

function renamedEntry(entry: Field, stem: string, text: string): Pair[] {
  const names = entry.names.map((name) => (name.spelling === stem ? { ...name, spelling: text } : name));
  return [[entry, { ...entry, names, key: entry.key === stem ? text : entry.key }]];
}

/** What the key or name that the author is renaming has become. */
function resultOf(pairs: readonly Pair[], { start, name }: Target): string {
  const [before, after] = pairs.find(([field]) => identityOf(field) === identityOf(start.field)) ?? pairs[0]!;
  const index = before.names.findIndex(({ at }) => at.text === name?.at.text);
  return withoutNegation(
    stemOf(name ? (after.names[index]?.spelling ?? "") : (after.key?.split(".").at(-1) ?? "")),
    before,
  );
}

/** The edit that keeps a mention in step with its declaration. */
function follow(mention: Mention | Read, renaming: Renaming): RenameEdit | undefined {
  if (mention.kind === "declaration") return undefined;
  if ("text" in mention) {
    const { path, start, end } = mention;
    const text = renaming.inLine(mention.text);
    return text === mention.text ? undefined : { path, start, end, text, isProperty: false };
  }
  const name = writtenNameAt(mention.at);
  const text = name && renaming.inCode(name.text);
  if (!name || text === name.text) return undefined;
  if ("isShared" in mention && mention.isShared) {
    const where = `${mention.path.replace(/^.*[\\/]/, "")}:${lineOf(mention.at.file, mention.start) + 1}`;
    throw new RenameError(
      `The code at ${where} also reads another option named ${name.text}, and the rename would break that.`,
    );
  }
  return name.replace(text!);
}
