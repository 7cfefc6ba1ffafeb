import { insert, type Change } from "../../edits/edit.js";
import { quoted } from "../../edits/strings.js";
import { exportPath, isUndefined, primitive } from "../../evaluate/value.js";
import { isShared } from "../../flow/source-ref.js";
import { textIn, type SourceText } from "../../flow/source-value.js";
import { ancestorsOf, type Command } from "../../model/command.js";
import type { Field } from "../../model/field.js";
import { rename } from "../../model/rewrite.js";
import { indentAt, newlineOf, startsLine } from "../../syntax/lines.js";
import { unwrap } from "../../syntax/nodes.js";
import { tokenAfter } from "../../syntax/trivia.js";
import type { FieldFacts } from "../values.js";

/** The first version in which a switch's default is what it has when it is not given, whatever its type. */
const PLAIN_DEFAULTS_SINCE = 9;

/** What commander does with an option or an argument. */
export function factsOf(field: Field, command: Command): FieldFacts {
  const reducer = field.settings?.get("argParser");
  const twins = command.options.filter((other) => other !== field && other.key === field.key);
  const isSwitch = field.value === "none" && !reducer && !field.settings?.has("preset");
  const isSetOtherwise = twins.length > 0 || isImplied(field, command) || command.extent === "open";
  return {
    actsAlone: actsAlone(field, command),
    absent: absentOf(field, command, twins),
    mayBeUndefined: !isSetOtherwise && command.options.includes(field),
    onlyGives: isSwitch && !isSetOtherwise ? !isNegative(field) : undefined,
    textDefaultGives: isSwitch ? (command.library.majors.max < PLAIN_DEFAULTS_SINCE ? "text" : "true") : undefined,
    staysText: field.value !== "none" && !reducer,
    converter: reducer,
    reducer,
    strayConverter: strayConverterOf(field, command),
    edits: {
      addNegation: () => addNegation(field),
      takeValue: () => rewriteFlags(field, (flags) => `${flags} <value>`),
      makeSwitch: () => rewriteFlags(field, (flags) => flags.replace(/\s*[<[].*/, "")),
    },
  };
}

/** `option()` takes a converter before the default, and ignores one after it. */
function strayConverterOf({ joined }: Field, { uses }: Command): FieldFacts["strayConverter"] {
  const [, , third, fourth] = uses.find(({ node }) => node === joined.node)?.args ?? [];
  const isFunction =
    fourth?.value.kind === "function" ||
    /^(Number|parse(Int|Float))/.test(exportPath(fourth?.value ?? primitive(0, joined), "globalThis") ?? "");
  return third?.value.kind === "primitive" && fourth && isFunction ? { at: fourth, swapWith: third } : undefined;
}

function isNegative({ names }: Field): boolean {
  return names.some(({ spelling }) => spelling.startsWith("--no-"));
}

function isImplied({ key = "" }: Field, { options }: Command): boolean {
  return options.some(({ references }) =>
    references?.some(({ setting, at }) => setting === "implies" && at.text === key),
  );
}

function actsAlone(field: Field, command: Command): boolean {
  const events = [command, ...ancestorsOf(command)].flatMap(({ uses }) =>
    uses.filter(({ name }) => /^on(ce)?$/.test(name)),
  );
  const isHeard = events.some(({ args }) => {
    const event = textIn(args?.[0])?.text.replace(/^option:/, "");
    return (
      event === undefined ||
      field.names.some(({ spelling }) => spelling.replace(/^--(no-)?/, "") === event.replace(/^no-/, ""))
    );
  });
  const converter = field.settings?.get("argParser")?.value;
  // An executable subcommand is started with the arguments, and a converter of the author's may act on its value.
  const isPassedOn = command.subcommands.some(({ executable }) => executable);
  return isHeard || isPassedOn || !!field.settings?.has("implies") || (!!converter && converter.kind !== "external");
}

function absentOf(field: Field, { library: { majors } }: Command, twins: readonly Field[]): FieldFacts["absent"] {
  const written = field.fallbacks?.find(({ setting, value }) => setting === "default" && !isUndefined(value));
  const isOld = majors.min < PLAIN_DEFAULTS_SINCE;
  if (isNegative(field) && (!written || isOld)) {
    const isOn = twins.length === 0 && (!written || majors.max < PLAIN_DEFAULTS_SINCE);
    return isOn ? { value: primitive(true, field.site), at: field.site } : undefined;
  }
  if (!written) return undefined;
  const isBoolean = written.value.kind === "primitive" && typeof written.value.value === "boolean";
  if (field.value === "none" && isOld && (!isBoolean || majors.min < 3)) return undefined;
  return { value: written.value, at: written, remove: written.remove };
}

/** The whole string that declares an option's flags. */
function flagsOf({ names }: Field): SourceText | undefined {
  const at = names[0]?.at;
  return at && textIn({ ...at, span: undefined });
}

function rewriteFlags(field: Field, rewrite: (flags: string) => string): Change {
  const flags = flagsOf(field);
  return flags && rename(flags, rewrite(flags.text));
}

/** Adds `.option("--no-x")` after the call that adds the option, on a line of its own if that call has one. */
function addNegation({ joined, label }: Field): Change {
  const { node, file } = joined;
  const callee = node.type === "CallExpression" ? unwrap(node.callee) : undefined;
  if (callee?.type !== "MemberExpression" || !label.startsWith("--") || isShared(joined)) return undefined;
  const dot = tokenAfter(file, callee.object.range[1]);
  const gap = startsLine(file, dot) ? newlineOf(file) + indentAt(file, dot) : "";
  return insert(file, node.range[1], `${gap}.option(${quoted(file, `--no-${label.slice(2)}`)})`);
}
