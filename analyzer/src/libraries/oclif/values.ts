import { topOf } from "../../evaluate/env.js";
import { exportOf } from "../../evaluate/modules.js";
import { exportsOf } from "../../syntax/exports.js";
import { evaluate } from "../../evaluate/evaluate.js";
import type { ClassValue } from "../../evaluate/value.js";
import { lineageOf, methodOf } from "../../flow/classes.js";
import { truthIn } from "../../flow/source-value.js";
import type { Command } from "../../model/command.js";
import { spellingOf, type Field } from "../../model/field.js";
import { mentionsOfMember } from "../../syntax/construction.js";
import { calleeName, contains, textOf, unwrap, type CallNode, type Node } from "../../syntax/nodes.js";
import { withBuilder, withSetting, withoutField, writtenDefault } from "../common/field-facts.js";
import { holderOf, keysFor, objectWith, resultOf, resultWith } from "../common/holders.js";
import type { Elsewhere, FieldFacts, Holder, LibraryValues, ValueOrigin, ValueSet } from "../values.js";

export const values: LibraryValues = { origins, facts };

function origins(command: Command): ValueOrigin[] {
  const { owner, unreadBase, uses } = command;
  const holder = resultFor(command);
  if (!owner) return uses.map((use) => resultOf(use, holder));
  const parses = lineageOf(owner).classes.flatMap((each) =>
    each.env.outline.calls
      .filter((node) => contains(each.node, node) && isParse(node))
      .map((node): ValueOrigin => {
        if (!isInOverride(node, each) && !parsesOwn(node, each, owner)) return { kind: "unseen", holder };
        // Such a parse takes the tables of whichever subclass runs, and that may read any of the values.
        if (each === owner && mayBeBase(owner) && !namesClass(node, owner)) return { kind: "unseen", holder };
        return { kind: "expression", node, env: each.env, owner, isInherited: each !== owner, holder };
      }),
  );
  // A default that is a function gets the other flags.
  const defaults = command.options
    .flatMap(({ fallbacks }) => fallbacks ?? [])
    .filter(({ value }) => value.kind === "function")
    .map(({ value: callee }): ValueOrigin => ({ kind: "parameter", callee, index: 0, holder: contextOf(holder) }));
  return [...parses, ...defaults, ...(unreadBase ? [{ kind: "unseen" as const, holder }] : [])];
}

/** What such a function gets. Flags of other commands may share it, so a key that is missing is no mistake. */
function contextOf(result: Holder): Holder {
  const flags = result.member!("flags")!.values!;
  return objectWith({ flags: holderOf({ command: flags.command, keys: flags.keys, others: "unknown" }) });
}

/** Whether a call is in a method that replaces `parse`, and so does the work of a call that is followed anyway. */
function isInOverride(call: CallNode, around: ClassValue): boolean {
  const override = methodOf(around, "parse");
  return !!override && override.file === around.file && contains(override.node, call);
}

/** oclif runs a file's default export. A class that is abstract, or exported by name, may only serve as a base. */
function mayBeBase({ node, env, file }: ClassValue): boolean {
  const named = [...exportsOf(file).named.keys()].filter((name) => name !== "default");
  return !!node.abstract || named.some((name) => exportOf(topOf(env), name, { node, file }).node === node);
}

function namesClass({ arguments: [given] }: CallNode, { node, env }: ClassValue): boolean {
  return !!given && evaluate(given, env).node === node;
}

function isParse(call: CallNode): boolean {
  const callee = unwrap(call.callee);
  const object = callee.type === "MemberExpression" ? unwrap(callee.object).type : undefined;
  return calleeName(call) === "parse" && (object === "ThisExpression" || object === "Super");
}

/** Whether a call of `parse`, written in the class `around`, parses with the tables of `owner`. */
function parsesOwn({ arguments: [given] }: CallNode, around: ClassValue, owner: ClassValue): boolean {
  if (!given) return true;
  const isOwnClass = (node: Node): boolean =>
    /^this\.(ctor|constructor)$/.test(textOf({ node: unwrap(node), file: around.file })) ||
    evaluate(node, around.env).node === owner.node;
  const node = unwrap(given);
  if (node.type !== "ObjectExpression") return isOwnClass(node);
  return node.properties.some((property) => {
    const table = property.type === "Property" ? unwrap(property.value) : undefined;
    return (
      table?.type === "MemberExpression" &&
      textOf({ node: table.property, file: around.file }) === "flags" &&
      isOwnClass(table.object)
    );
  });
}

function resultFor(command: Command): Holder {
  const { options, implied, positionals, extent, unread } = command;
  const others = extent === "whole" && unread.length === 0 ? "none" : "unknown";
  const inOther =
    (fields: readonly Field[], name: string, kind: string) =>
    (key: string): Elsewhere | undefined => {
      const field = fields.find((each) => each.key === key);
      return field && { field, advice: `It is ${kind}, so oclif keeps it in \`${name}\`.` };
    };
  const extra = [...implied.flatMap(({ key, builtIn }) => (builtIn ? [] : (key ?? []))), ...command.referable.keys()];
  const flags: ValueSet = {
    command,
    keys: keysFor(options, extra),
    others,
    elsewhere: inOther(positionals, "args", "an argument"),
  };
  const args: ValueSet = {
    command,
    keys: keysFor(positionals),
    others,
    elsewhere: inOther(options, "flags", "a flag"),
  };
  // The tokens in `raw` hold every flag.
  const raw: Holder = { contents: [flags], isOpaque: true };
  return resultWith(command, { flags: holderOf(flags), args: holderOf(args), raw });
}

function facts(field: Field, { owner }: Command): FieldFacts {
  const { settings } = field;
  const classes = lineageOf(owner).classes;
  const mentions = (name: string, among = classes): boolean =>
    among.some(({ node }) => mentionsOfMember(node, name).length > 0);
  // A base class from another package can only look for a flag that it knows.
  const mayKnow = classes.filter(
    ({ file }) => !/[\\/]node_modules[\\/]/.test(file.path) || file.text.includes(spellingOf(field)),
  );
  const isSwitch = field.value === "none" && !field.partial && !field.builtIn && !settings?.has("parse");
  const hasOtherForm = truthIn(settings?.get("allowNo"), false) !== false || !!settings?.has("env");
  return {
    // `this.argv` holds the arguments as they were typed.
    actsAlone: !!settings?.has("parse") || mentions("argv", mayKnow) || (!!owner && !methodOf(owner, "run")),
    absent: mentions("setFromDefault") ? undefined : writtenDefault(field),
    mayBeUndefined: true,
    onlyGives: isSwitch && !hasOtherForm ? true : undefined,
    textDefaultGives: isSwitch ? "true" : undefined,
    staysText: field.type === "string" && !field.partial,
    converter: settings?.get("parse"),
    edits: {
      remove: () => withoutField(field),
      deprecate: () => withSetting(field, "deprecated", true),
      addNegation: () => withSetting(field, "allowNo", true),
      takeValue: () => withBuilder(field, "string"),
      makeSwitch: () => withBuilder(field, "boolean"),
    },
  };
}
