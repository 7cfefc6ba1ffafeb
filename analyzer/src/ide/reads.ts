import type { Place } from "../api.js";
import type { SourceRef } from "../flow/source-ref.js";
import { isSubcommand } from "../model/command.js";
import { isRespelling } from "../model/near-match.js";
import { documentKindOf } from "../usage/invocations/document-kinds.js";
import { fieldsOf as fieldsRead, usageOf } from "../usage/values/usage.js";
import { Family } from "./family.js";
import { fieldsOf, type Mention } from "./mentions.js";
import { identityOf, placeOfText, touches, uniqueBy } from "./places.js";
import type { Surroundings } from "./surroundings.js";

/** A read of a parsed value. */
export type Read = Mention & {
  kind: "read";
  /** The same code also reads an option that is declared somewhere else. */
  isShared: boolean;
};

/** The code that reads parsed values, as far as they can be followed. */
export interface Reads {
  /** The reads of one option or positional. */
  own: Read[];
  /** The reads of other fields that have the same key. */
  others: Place[];
  /** The value also reaches code that cannot be followed. */
  mayBeMore: boolean;
}

export function readsOf(
  family: Family,
  { field, owner }: Pick<Mention, "field" | "owner">,
  around: Surroundings,
): Reads {
  const traces = (isSubcommand(field) ? [] : family.starts).flatMap((path) => {
    const reading = around.readingAt(path);
    return reading ? usageOf({ commands: reading.commands, evaluation: reading.top.evaluation }).complete().trace : [];
  });
  const all = traces.flatMap(({ reads }) => reads).filter((read) => fieldsRead(read).length > 0);
  const ours = all.filter((read) => fieldsRead(read).some((each) => family.has(each)));
  const keys = new Set(ours.map(({ key }) => key));
  const others = all.filter((read) => keys.has(read.key) && !ours.includes(read));
  const refOf = ({ name, at }: (typeof all)[number]): SourceRef => ({ node: name, file: at.env.file, trail: [] });
  return {
    own: ours.map((read) => {
      const [at, isShared] = [refOf(read), others.some(({ name }) => name === read.name)];
      return { ...placeOfText(at), field, owner, kind: "read", at, isShared };
    }),
    others: others.map((read) => placeOfText(refOf(read))),
    mayBeMore: traces.some(({ escaped }) => [...escaped.keys()].some((each) => family.has(each))),
  };
}

/** The text in a project's code that looks like a read of a key: `.key` or `["key"]`. */
export function lookAlikesOf(key: string, files: readonly string[], around: Surroundings): Place[] {
  const name = key.replace(/^.*\./, "");
  const pattern = new RegExp(`(?<=[\\w)?]\\.|\\w\\[["'])${name.replace(/\W/g, "\\$&")}(?![\\w$(-])`, "g");
  return [...new Set(files)].flatMap((path) => {
    const text = documentKindOf(path) ? "" : (around.textAt(path)?.text ?? "");
    return [...text.matchAll(pattern)].map(({ index }) => ({ path, start: index, end: index + name.length }));
  });
}

/** The read at an offset. Values are followed only for the fields that the word there could name. */
export function readAt(around: Surroundings, offset: number): Read | undefined {
  const { path, text } = around.file;
  const word =
    /[\w$-]*$/.exec(text.slice(Math.max(0, offset - 100), offset))![0] +
    /^[\w$-]*/.exec(text.slice(offset, offset + 100))![0];
  const candidates = around.pathsAround().flatMap((owner) =>
    fieldsOf(owner.command)
      .filter(({ key, names }) =>
        [key?.split(".").at(-1) ?? "", ...names.map(({ spelling }) => spelling)].some(
          (name) => word && isRespelling(name, word),
        ),
      )
      .map((field) => ({ field, owner })),
  );
  for (const candidate of uniqueBy(candidates, ({ field }) => identityOf(field))) {
    const reads = readsOf(new Family(around, candidate.field), candidate, around).own;
    const read = reads.find((each) => each.path === path && touches(each, offset));
    if (read) return read;
  }
  return undefined;
}
