import { isRespelling } from "../model/near-match.js";
import { fieldsOf as fieldsRead, usageOf } from "../usage/values/usage.js";
import { Family } from "./family.js";
import { fieldsOf, isSubcommand, type Mention } from "./mentions.js";
import { identityOf, placeOfText, touches, uniqueBy } from "./places.js";
import type { Surroundings } from "./surroundings.js";

/** A read of a parsed value. */
export type Read = Mention & {
  kind: "read";
  /** The same code also reads an option that is declared somewhere else. */
  isShared: boolean;
};

/** The code that reads the value of an option or positional, as far as the values can be followed. */
export function readsOf(
  family: Family,
  { field, owner }: Pick<Mention, "field" | "owner">,
  around: Surroundings,
): Read[] {
  if (isSubcommand(field)) return [];
  const all = family.starts.flatMap((path) => {
    const reading = around.readingAt(path);
    return reading
      ? usageOf({ commands: reading.commands, evaluation: reading.top.evaluation }).complete().trace.reads
      : [];
  });
  const isOurs = (read: (typeof all)[number]): boolean => fieldsRead(read).some((each) => family.has(each));
  const others = new Set(all.filter((read) => fieldsRead(read).length > 0 && !isOurs(read)).map(({ name }) => name));
  return all.filter(isOurs).map(({ name, at: { env } }) => {
    const at = { node: name, file: env.file, trail: [] };
    return { ...placeOfText(at), field, owner, kind: "read", at, isShared: others.has(name) };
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
    const reads = readsOf(new Family(around, candidate.field), candidate, around);
    const read = reads.find((each) => each.path === path && touches(each, offset));
    if (read) return read;
  }
  return undefined;
}
