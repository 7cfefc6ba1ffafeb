import {
  bigint,
  boolean,
  choice,
  custom,
  date,
  directory,
  duration,
  file,
  integer,
  number,
  string,
  url,
} from "@argwise/model";
import type { LocalizedText, ValueType } from "@argwise/model";
import { isUndefined, itemAt, type CallValue } from "../../evaluate/value.js";
import { madeBy } from "./builders.js";
import {
  amount,
  either,
  exactly,
  listOf,
  localized,
  objectOf,
  recordOf,
  text,
  truth,
  whole,
} from "./setting-readers.js";
import type { Cursor, SettingReader } from "./setting-readers.js";

type Maker = (settings: never) => ValueType<unknown>;

const range = objectOf({ min: amount, max: amount });
const path = objectOf({ mustExist: truth });

/** Each type's maker, and how to read its settings. A bound that is unknown is left out, which refuses less. */
const TYPES = new Map<string | undefined, [Maker, SettingReader?]>([
  ["string", [string]],
  ["bigint", [bigint]],
  ["url", [url]],
  ["boolean", [boolean]],
  ["integer", [integer, range]],
  ["number", [number, range]],
  ["date", [date, whole(objectOf({ zone: exactly("local", "utc"), format: text }))]],
  ["duration", [duration, whole(objectOf({ format: text }))]],
  ["file", [file, path]],
  ["directory", [directory, path]],
]);

export function isTypeMaker(name: string | undefined): boolean {
  return TYPES.has(name) || name === "choice" || name === "custom";
}

/** A field's `type`, as the runtime's own. A custom one accepts every word, and a schema is unknown. */
export const valueType: SettingReader<ValueType<unknown>> = (value, cursor) => {
  if (value.kind !== "call") return undefined;
  const name = madeBy(value);
  if (name === "choice") return choiceType(value, cursor);
  const argument = itemAt(value.args, 0);
  if (name === "custom") {
    const { expected } = objectOf({ expected: localized })(argument, cursor) ?? (cursor.doubt(), {});
    return custom({ expected: expected as LocalizedText | undefined, parse: String });
  }
  const [make, shape] = TYPES.get(name) ?? [];
  const settings = shape && !isUndefined(argument) ? shape(argument, cursor) : {};
  return settings === undefined ? undefined : make?.(settings as never);
};

function choiceType({ args }: CallValue, cursor: Cursor): ValueType<unknown> | undefined {
  const member = either(text, amount, truth);
  const first = itemAt(args, 0);
  const members =
    first.kind === "object"
      ? whole(recordOf(() => member))(first, cursor)
      : whole(listOf(member))(first.kind === "array" ? first : args, cursor);
  return members && choice(members as string[]);
}
