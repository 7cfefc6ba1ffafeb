import type { Caret } from "../../../edits/caret.js";
import type { Completion } from "../../../model/assist-results.js";
import type { LibraryAssists } from "../../assists.js";
import { inCatalog, USES_CATALOG } from "./complete-catalogs.js";
import { fieldNames, headings, shortNames, subcommandNames } from "./complete-names.js";
import { dryRunOf } from "./dry-run.js";
import { helpOf } from "./help.js";
import { hintsOf } from "./hints.js";
import { cardsOf, describe } from "./hover.js";
import { classScopesOf, type ClassScopes } from "./scopes.js";
import { listsFields, namesField, namesSubcommand, settingsAt } from "./settings-at.js";
import { examplesOf, mentionsOf } from "./strings.js";

/** The analyzer holds the runtime's own parser and help, so what these show is what the program does. */
export const assists: LibraryAssists = {
  help: helpOf,
  dryRun: dryRunOf,
  describe,
  cards: cardsOf,
  hints: hintsOf,
  completion: {
    importsSettings: USES_CATALOG,
    at: (caret, context) => inSetting(caret, classScopesOf(context.commands)) ?? inCatalog(caret, context),
  },
  examples: examplesOf,
  mentions: mentionsOf,
};

function inSetting(caret: Caret, classes: ClassScopes): Completion[] | undefined {
  const [setting] = caret.isKey ? [] : settingsAt([...classes.keys()], caret.file, caret.offset);
  if (!setting) return undefined;
  const { node, field, path } = setting;
  if (node !== caret.token) {
    return node === caret.container && listsFields(setting, path) ? fieldNames(caret, setting, classes) : undefined;
  }
  if (field && path === "short") return shortNames(caret, setting, classes);
  if (field && path === "group") return headings(caret, setting);
  if (namesSubcommand(setting)) return subcommandNames(caret, setting);
  return caret.quote && namesField(setting) ? fieldNames(caret, setting, classes) : undefined;
}
