import {
  DESCRIPTION_FORMAT,
  type DescribedField,
  type DescribedGroup,
  type DescribedOption,
  type DescribedPlace,
  type DescribedPositional,
  type DescribedProgram,
  type Description,
} from "./format.js";

/** Why a text is not a description that this release can read. The message speaks of "it", and gives the remedy. */
export class DescriptionError extends Error {}

/** Throws if a value is not what the format has at that path. */
type Check = (value: unknown, path: string) => void;

const SAVE_AGAIN = "Save it again with: argwise-check --describe > FILE";

function expect(what: string, test: (value: unknown) => boolean): Check {
  return (value, path) => {
    if (!test(value)) throw new DescriptionError(`it is damaged: ${path} must be ${what}. ${SAVE_AGAIN}`);
  };
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const text = expect("a string", (value) => typeof value === "string");
const number = expect("a number", (value) => typeof value === "number");
const truth = expect("true or false", (value) => typeof value === "boolean");
const oneOf = (...words: unknown[]): Check => expect(words.join(" or "), (value) => words.includes(value));

function listOf(item: Check): Check {
  return (value, path) => {
    expect("a list", Array.isArray)(value, path);
    for (const [index, each] of (value as unknown[]).entries()) item(each, `${path}[${index}]`);
  };
}

/** A member that is not named is from a later release of the same format, and is passed over. */
function objectOf<T>(members: Record<keyof T, Check>, ...needed: (keyof T)[]): Check {
  return (value, path) => {
    expect("an object", isRecord)(value, path);
    for (const [name, check] of Object.entries<Check>(members)) {
      const member = (value as Record<string, unknown>)[name];
      if (member !== undefined || needed.includes(name as keyof T)) check(member, `${path}.${name}`);
    }
  };
}

const texts = listOf(text);
const names: Check = (value, path) => {
  texts(value, path);
  expect("a list that is not empty", (list) => (list as unknown[]).length > 0)(value, path);
};
const place = objectOf<DescribedPlace>({ file: text, line: number, column: number });
const listing = { hidden: truth, deprecated: truth, help: text, place };
const field: Record<keyof DescribedField, Check> = {
  key: text,
  type: text,
  required: truth,
  variadic: truth,
  default: () => undefined,
  choices: texts,
  min: number,
  max: number,
  env: texts,
  unknown: texts,
  partial: truth,
  ...listing,
};
const option = objectOf<DescribedOption>(
  {
    names,
    negations: texts,
    value: oneOf("none", "required", "optional"),
    builtIn: truth,
    undeclared: truth,
    valueName: text,
    valueCount: expect("a small whole number", (value) => Number.isInteger(value) && Math.abs(Number(value)) < 1000),
    repeatable: truth,
    global: truth,
    conflicts: texts,
    requires: texts,
    ...field,
  },
  "names",
);
const tolerance = oneOf("refused", "ignored", "accepted");
const command: Check = objectOf<DescribedProgram>(
  {
    name: text,
    aliases: texts,
    package: text,
    separator: text,
    library: text,
    complete: truth,
    plugins: texts,
    partial: truth,
    default: truth,
    needsSubcommand: truth,
    unknownOptions: tolerance,
    extraArguments: tolerance,
    options: listOf(option),
    positionals: listOf(objectOf<DescribedPositional>({ name: text, afterDashes: truth, ...field }, "name")),
    groups: listOf(objectOf<DescribedGroup>({ options: texts, exclusive: truth }, "options")),
    commands: listOf((value, path) => command(value, path)),
    ...listing,
  },
  ...(["name", "aliases", "complete", "options", "positionals", "commands"] as const),
);

/** Reads what `--describe` printed, in this release or an earlier one. Throws a {@link DescriptionError}. */
export function parseDescription(json: string): Description {
  if (json.trim() === "") throw new DescriptionError(`it is empty. ${SAVE_AGAIN}`);
  let data: unknown;
  try {
    data = JSON.parse(json);
  } catch (error) {
    throw new DescriptionError(`it is not valid JSON (${(error as Error).message}). ${SAVE_AGAIN}`);
  }
  if (!isRecord(data) || !Number.isInteger(data.format) || Number(data.format) < 1) {
    throw new DescriptionError(
      `it is not a description, because it has no "format" number. Make one with: argwise-check --describe > FILE`,
    );
  }
  if (data.format !== DESCRIPTION_FORMAT) {
    throw new DescriptionError(
      `it has format ${Number(data.format)}, and this argwise-check reads only format ${DESCRIPTION_FORMAT}. Upgrade argwise-check, or save the description again with this one.`,
    );
  }
  listOf(command)(data.programs, "programs");
  return data as unknown as Description;
}
