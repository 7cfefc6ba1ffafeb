import { fold, kebabCase, namesOf, rootScope, scopesOf, spell, type Name, type Site } from "@argwise/model";
import type { Fix } from "../../../api.js";
import { declaredFields, type DeclaredClass } from "../declared.js";
import { suggestion } from "../../../edits/edit.js";
import { freeName, freeShortName } from "../../../model/free-names.js";
import { changeSettings, removePart, removeSetting, setString } from "./settings.js";

/** The name that a site's setting gives to its option. */
function nameAt({ fields, setting }: Site): Name | undefined {
  const field = fields.at(-1);
  return field && namesOf(field, "").find((name) => name.setting.join() === setting.join());
}

/** Gives an option a name that is free, in place of the one at a site. */
export function renameOption(site: Site, owner: DeclaredClass): Fix | undefined {
  const name = nameAt(site);
  if (!name) return undefined;
  const { spec, settings } = declaredFields.get(site.fields.at(-1)!)!;
  const root = rootScope(owner.spec);
  const scopes = new Set([root, rootScope(site.command), ...(spec.settings.global ? scopesOf(root) : [])]);
  const isTaken = (text: string): boolean =>
    [...scopes].some(({ names: { long, short }, syntax }) => {
      const isShared = syntax.shortPrefixes.some((prefix) => syntax.longPrefixes.includes(prefix));
      const typed = fold(text, syntax);
      return short.has(typed) || ((isShared || !name.short) && (long.has(typed) || long.has(`no-${typed}`)));
    });
  const inferred = kebabCase(spec.name);
  const text = name.short
    ? freeShortName(spec.name, isTaken)
    : freeName(name.setting[0] === "long" ? [inferred, name.text] : [name.text], isTaken);
  if (text === undefined) return undefined;
  const isInferred = name.setting[0] === "long" && text === inferred;
  const path = name.setting.length > 0 ? name.setting : ["long"];
  const change = isInferred ? removeSetting(settings, "long") : setString(settings, path, text);
  return suggestion(`Use ${spell({ ...name, text }, root.syntax)} for "${spec.name}"`, change);
}

/** Takes the name at a site from its option, if that leaves it another. */
export function dropName(site: Site, owner: DeclaredClass): Fix | undefined {
  const name = nameAt(site);
  if (!name) return undefined;
  const { spec, settings } = declaredFields.get(site.fields.at(-1)!)!;
  if (namesOf(spec, "").filter(({ negated }) => !negated).length < 2) return undefined;
  const isLong = name.setting.length === 0 || name.setting[0] === "long";
  const change = isLong ? changeSettings(settings, { long: "false" }) : removePart(settings, name.setting);
  return suggestion(`Remove ${spell(name, rootScope(owner.spec).syntax)} from "${spec.name}"`, change);
}
