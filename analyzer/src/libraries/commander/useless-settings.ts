import { replace, suggestion, type Change } from "../../edits/edit.js";
import { quoted } from "../../edits/strings.js";
import type { Call } from "../../flow/frame.js";
import { settingsIn, type SourceValue } from "../../flow/source-value.js";
import type { LibraryVersion } from "../../model/command.js";
import type { DraftFinding } from "../../model/draft-finding.js";
import { dropLink, methodNameOf } from "../../model/rewrite.js";
import { textOf } from "../../syntax/nodes.js";
import { isAtLeast } from "../versions.js";

const rule = "no-useless-settings";
const HELP = ["description", "describe", "desc", "help"];

/** `option(flags, { default: 1 })` and `option(flags, help, { default: 1 })`, as other parsers have them. */
export function settingsAsArgument({ name, args: [, help, third] }: Call): DraftFinding[] {
  const isInline = (at: SourceValue | undefined): at is SourceValue => at?.node.type === "ObjectExpression";
  const at = isInline(help) ? help : isInline(third) && settingsIn(third).has("default") ? third : undefined;
  if (!at) return [];
  const place = at === help ? "the description" : "the default";
  return [
    {
      rule,
      at,
      message: `${name}() takes no object of settings. commander takes this whole object for ${place}.`,
      fixes: () => [suggestion("Pass the settings as arguments", asArguments(at, at === help && !third, at === third))],
    },
  ];
}

function asArguments(object: SourceValue, takesHelp: boolean, takesDefault: boolean): Change {
  const settings = settingsIn(object);
  const help = takesHelp ? HELP.map((name) => settings.get(name)).find(Boolean) : undefined;
  const fallback = settings.get("default");
  const used = [help, fallback].filter((setting) => !!setting);
  if (used.length < settings.size || (!takesHelp && !takesDefault)) return undefined;
  const texts = [...(takesHelp && !help ? [quoted(object.file, "")] : []), ...used.map(textOf)];
  return replace(object, texts.join(", "));
}

/** A call of a method that commander no longer has. */
export function removedMethod(call: Call, library: LibraryVersion): DraftFinding[] {
  if (call.name !== "passCommandToAction" || !isAtLeast(library, 7)) return [];
  return [
    {
      rule,
      at: { ...call, ...methodNameOf(call) },
      message: "commander 7 removed passCommandToAction(), so this call throws. An action now gets the options first.",
      fixes: () => [suggestion("Remove the call", dropLink(call))],
    },
  ];
}
