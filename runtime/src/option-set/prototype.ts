import { DeclarationError } from "../checks/declaration-error.js";

/** What a prototype such as `n|name=` says. */
export interface Prototype {
  /** Without `<>`. */
  names: string[];
  /** It has the name `<>`, and so gets the words that nothing else takes. */
  isDefault: boolean;
  values: "none" | "optional" | "required";
  /** Those written after the `=` or `:`. A lone `{}` gives one empty separator. */
  separators: string[];
}

export function refusePrototype(prototype: string, rule: string, fault: string): never {
  throw new DeclarationError([{ rule, message: `The prototype ${JSON.stringify(prototype)} ${fault}.` }]);
}

export function readPrototype(prototype: string): Prototype {
  const refuse = (fault: string): never => refusePrototype(prototype, "valid-names", fault);
  if (typeof prototype !== "string") refuse('is not a string such as "n|name="');
  const names: string[] = [];
  const marks = new Set<string>();
  const separators: string[] = [];
  for (const part of prototype.split("|")) {
    const [, name, mark, tail = ""] = /^([^=:]*)(?:([=:])(.*))?$/s.exec(part)!;
    if (!name) refuse("has an empty name");
    else if (/^[-\u2010-\u2015]/.test(name)) refuse("has a name that starts with a dash. Write names without dashes");
    else if (/\s/.test(name)) refuse("has white space in a name");
    else names.push(name);
    if (mark) marks.add(mark);
    for (const [text, braced] of tail.matchAll(/\{([^{}]*)\}|./gsu)) {
      if (text === "{" || text === "}") refuse(`has an unmatched "${text}"`);
      separators.push(braced ?? text);
    }
  }
  if (marks.size > 1) refuse('has both "=" and ":", but a value is either required or optional');
  return {
    names: names.filter((name) => name !== "<>"),
    isDefault: names.includes("<>"),
    values: marks.has("=") ? "required" : marks.has(":") ? "optional" : "none",
    separators,
  };
}
