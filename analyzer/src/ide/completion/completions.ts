import type { Completion, Project, SourceText } from "../api.js";
import { isExample, listsFields, namesField, namesSubcommand, settingsAt } from "../settings-at.js";
import { Surroundings, usersOf } from "../surroundings.js";
import { caretAt, mayComplete, type Caret } from "./caret.js";
import { inCatalog, USES_CATALOG } from "./catalogs.js";
import { inExample } from "./examples.js";
import { fieldNames, headings, shortNames, subcommandNames } from "./names.js";

/** A text as it is typed, which need not parse. */
export interface CompletionRequest extends SourceText {
  offset: number;
  /** Gives what the last version that parsed declares. */
  lastParsed(): Surroundings | undefined;
}

/** What could be written at an offset, the best first. */
export function completionsAt(request: CompletionRequest, project: Project): Completion[] {
  const { text, offset } = request;
  const caret = mayComplete(text, offset) && isOurs(request, project) ? caretAt(request, offset) : undefined;
  if (!caret) return [];
  const around = new Surroundings(caret.file, project);
  return inSetting(caret, around) ?? inCatalog(caret, around);
}

/** Finishing half-typed code takes several parses, which other people's files are spared. */
function isOurs(request: CompletionRequest, project: Project): boolean {
  if (request.text.includes("argwise") || usersOf(project, request.path, USES_CATALOG).length > 0) return true;
  return !!request.lastParsed()?.classes.length;
}

function inSetting(caret: Caret, around: Surroundings): Completion[] | undefined {
  const [setting] = caret.isKey ? [] : settingsAt(around.classes, caret.file, caret.offset);
  if (!setting) return undefined;
  const { node, field, path } = setting;
  if (node !== caret.token) {
    return node === caret.container && listsFields(setting, path) ? fieldNames(caret, setting, around) : undefined;
  }
  if (field && path === "short") return shortNames(caret, setting, around);
  if (field && path === "group") return headings(caret, setting);
  if (namesSubcommand(setting)) return subcommandNames(caret, setting);
  if (!caret.quote) return undefined;
  if (namesField(setting)) return fieldNames(caret, setting, around);
  return isExample(setting) ? inExample(caret, around.scopeOf(setting.declared)) : undefined;
}
