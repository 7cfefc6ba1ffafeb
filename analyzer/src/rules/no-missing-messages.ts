import { checkCommand, describeGaps, isUnknown, nearest, type MessageKey } from "@argwise/model";
import type { Fix } from "../api.js";
import type { ClassProblem } from "../libraries/argwise/attribution.js";
import type { ArgwiseCall } from "../libraries/argwise/builders.js";
import { callCatalogOf } from "../libraries/argwise/call-catalogs.js";
import { slotAt, type DeclaredClass } from "../libraries/argwise/declared.js";
import type { ClassRelations } from "../libraries/argwise/class-relations.js";
import { settingsAt } from "../libraries/argwise/places.js";
import { replace, suggestion } from "../edits/edit.js";
import { appendItems } from "../edits/lists.js";
import { keyText, quoted } from "../edits/strings.js";
import type { Env } from "../evaluate/env.js";
import { evaluate } from "../evaluate/evaluate.js";
import { isUndefined, itemAt, stringOf } from "../evaluate/value.js";
import { catalogFixes } from "../libraries/argwise/edits/catalogs.js";
import { changeSettings, codeOf } from "../libraries/argwise/edits/settings.js";
import { inWords } from "../libraries/argwise/edits/wording.js";
import { isFunction, isWithin, placeOf, unwrap, writtenName, type Node } from "../syntax/nodes.js";
import { enclosing } from "../syntax/outline.js";
import { classFinding, classProblems, declarationsOf } from "../libraries/argwise/class-problems.js";
import { declarationsIn } from "../libraries/argwise/declarations.js";
import type { DraftFinding } from "../model/draft-finding.js";
import type { Rule } from "./rule.js";

const id = "no-missing-messages";

export const noMissingMessages: Rule = {
  id,
  level: "error",
  description: "Require every message that a command can print",
  *checkCommand(command) {
    for (const found of classProblems(command, id)) {
      // Several fields may share one custom() type, so that is reported where it is made.
      if (found.problem.kind === "catalog") yield* catalogGaps(found);
      else if (found.problem.kind === "text") yield { ...classFinding(found), fixes: () => [addTranslations(found)] };
      else if (found.problem.kind !== "custom") yield { ...classFinding(found), fixes: () => [addMessage(found)] };
    }
  },
  checkFile: (top) =>
    declarationsIn(top).calls.flatMap((call) =>
      call.name === "custom" ? customWithoutExpected(call, top) : gapsInCall(call, top),
    ),
};

function addMessage({ site }: ClassProblem): Fix | undefined {
  const written = settingsAt(site)!;
  const message = codeOf(written, `not a valid ${inWords(site.fields.at(-1)!.name)}`);
  return suggestion('Add a "message"', changeSettings(written, { message }));
}

function catalogGaps(found: ClassProblem): DraftFinding[] {
  const { problem, site, owner } = found;
  const { relations, top } = declarationsOf(owner);
  const tag = site.setting[1]?.toString();
  const missing = problem.missing!.filter((key) => !isInherited(key, tag, owner, relations)) as MessageKey[];
  if (missing.length === 0) return [];
  const catalog = slotAt(settingsAt(site)!, site.setting)!.value();
  return [
    {
      ...classFinding(found),
      message: describeGaps(missing, tag),
      related: [{ ...placeOf(catalog), message: "The catalog" }],
      fixes: () => catalogFixes(catalog, missing, tag, top),
      isSafe: true,
    },
  ];
}

/** Copies the text for each language that it lacks, ready to translate. */
function addTranslations({ problem: { missing, subject, within }, site }: ClassProblem): Fix | undefined {
  const written = within ? undefined : settingsAt(site);
  const slot = written && slotAt(written, site.setting);
  if (!slot || !isWithin(slot, written.holder)) return undefined;
  const { file } = slot;
  const node = unwrap(slot.node);
  const first = node.type === "ObjectExpression" ? node.properties[0] : undefined;
  const code = file.text.slice(...(first?.type === "Property" ? first.value : node).range);
  const entries = (tags: readonly string[]): string[] => tags.map((tag) => `${keyText(file, tag)}: ${code}`);
  const title = `Add a text for ${missing!.map((tag) => `"${tag}"`).join(", ")}`;
  if (first?.type === "Property") return suggestion(title, appendItems({ node, file }, entries(missing!)));
  if (stringOf(slot.value()) === undefined) return undefined;
  return suggestion(title, replace({ node, file }, `{ ${entries([subject!, ...missing!]).join(", ")} }`));
}

/** A call's catalog is the translation only where the class has none. Otherwise it rewords the class's. */
function gapsInCall(call: ArgwiseCall, top: Env): DraftFinding[] {
  const given = callCatalogOf(call, top);
  if (!given?.parsed || given.catalog.open) return [];
  const { entry, catalog, parsed } = given;
  const { spec } = parsed;
  if ((["messages", "locales"] as const).some((key) => spec.settings[key] || isUnknown(spec, key))) return [];
  const messages = Object.fromEntries([...catalog.members.keys()].map((key) => [key, key]));
  const problems = checkCommand({ ...spec, settings: { ...spec.settings, messages } }, "root");
  const gaps = problems.find(({ kind, at }) => kind === "catalog" && at.fields.length === 0);
  if (!gaps) return [];
  const at = isWithin(entry, { node: call.node, file: top.file }) ? entry.node : call.node.arguments.at(-1)!;
  return [
    {
      rule: id,
      at: placeOf({ node: at, file: top.file }),
      message: gaps.message,
      related: [{ ...placeOf(catalog), message: "The catalog" }],
      fixes: () => catalogFixes(catalog, gaps.missing as MessageKey[], undefined, top),
    },
  ];
}

/** Whether a command above this one has the message in its catalog of the same language. */
function isInherited(key: string, tag: string | undefined, owner: DeclaredClass, relations: ClassRelations): boolean {
  const above = new Set(relations.parentsOf(owner));
  for (const parent of above) {
    const { messages, locales } = parent.spec.settings;
    if (key in ((tag === undefined ? messages : locales?.[tag]) ?? {})) return true;
    for (const next of relations.parentsOf(parent)) above.add(next);
  }
  return false;
}

function customWithoutExpected({ node }: ArgwiseCall, top: Env): DraftFinding[] {
  const { file } = top;
  const call = evaluate(node, top);
  const settings = call.kind === "call" ? itemAt(call.args, 0) : undefined;
  if (settings?.kind !== "object" || settings.open) return [];
  const expected = settings.members.get("expected");
  if (expected ? !isUndefined(expected.value()) : nearest("expected", settings.members.keys())) return [];
  const entry = `expected: ${quoted(settings.file, `a valid ${inWords(nameOfHolder(node, top) ?? "value")}`)}`;
  const isLiteral = settings.node.type === "ObjectExpression" && !expected;
  return [
    {
      rule: id,
      at: placeOf({ node: node.callee, file }),
      message: "This custom() type has no `expected`, so a user is not told what to write.",
      fixes: () => [suggestion('Add "expected"', isLiteral ? appendItems(settings, [entry]) : undefined)],
    },
  ];
}

/** The field or variable whose value holds a node. */
function nameOfHolder(node: Node, { outline }: Env): string | undefined {
  const isHolder = (outer: Node): outer is Node =>
    isFunction(outer) || outer.type === "PropertyDefinition" || outer.type === "VariableDeclarator";
  const holder = enclosing(node, outline, isHolder);
  if (holder?.type === "PropertyDefinition") return writtenName(holder.key, holder.computed);
  return holder?.type === "VariableDeclarator" ? writtenName(holder.id) : undefined;
}
