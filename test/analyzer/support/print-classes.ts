const OURS =
  /(?<![\w."])(flag|counter|option|list|map|positional|rest|configFile|include|subcommand|command|parse|string|integer|number|choice|boolean|bigint|duration|date|url|file|directory|custom)(?=\(| \/\*)/g;

const SHARED = {
  Level: `enum Level { Low = "low", High = "high" }`,
  SIZES: `const SIZES = ["s", "m"] as const;`,
  refuseX: `function refuseX(word: string) { if (word === "x") throw new Error("no"); return word; }`,
};

/** Writes a generated program as TypeScript files, each class as an export `C0`, `C1` and so on. */
export function printClasses({ classes, imports, isSplit, hasSingleQuotes, newline }) {
  const bodies = classes.map((_, at) => printClass(classes, at));
  const cut = isSplit ? bodies.length - 1 : 0;
  const main = bodies.slice(cut).join("\n");
  const needed = bodies.slice(0, cut).flatMap((_, at) => (main.includes(`C${at}`) ? `C${at}` : []));
  const files = { "/project/cli.ts": (needed.length > 0 ? `import { ${needed} } from "./lib.js";\n` : "") + main };
  if (cut > 0) files["/project/lib.ts"] = bodies.slice(0, cut).join("\n");

  const restyle = (text) =>
    hasSingleQuotes
      ? text.replace(/"(?:[^"\\]|\\.)*"/g, (it) => (it.includes("'") ? it : `'${it.slice(1, -1)}'`))
      : text;
  for (const [path, body] of Object.entries(files)) {
    const shared = Object.keys(SHARED).flatMap((name) => (body.includes(name) ? `${SHARED[name]}\n` : []));
    files[path] = restyle(withImports(shared.join("") + body, imports)).replaceAll("\n", newline);
  }
  if (imports === "barrel") files["/project/kit.ts"] = `export * from "argwise";`;
  return files;
}

function withImports(body, style) {
  const names = [...new Set(body.match(OURS))];
  if (style === "namespace") return `import * as cli from "argwise";\n${body.replace(OURS, "cli.$1")}`;
  if (style === "renamed") {
    return `import {\n${names.map((name) => `  ${name} as $${name},\n`).join("")}} from "argwise";\n${body.replace(OURS, "$$$1")}`;
  }
  return `import { ${names.join(", ")} } from "${style === "barrel" ? "./kit.js" : "argwise"}";\n${body}`;
}

function printClass(classes, at) {
  const { fields, command, base, style, oddMember } = classes[at];
  const earlier = (choice) => `C${choice % at}`;
  const before = [];
  const members = command ? [`static command = command(${printObject(command, "lines", `C${at}`)});`] : [];
  for (const field of fields) {
    const { kind, name, targets, entry } = field;
    const id = `${name}Of${at}`;
    const isNested = kind === "include" || kind === "subcommand";
    if (isNested && at === 0) continue;
    const table = () => `{ add: ${earlier(targets[0])}, ${entry}: ${earlier(targets[1])} }`;
    const first = isNested ? [kind === "include" ? earlier(targets[0]) : table()] : [];
    let settings = printObject(field.settings, field.style, id);
    if (settings && (field.style === "constant" || field.style === "spread")) {
      before.push(`const ${id} = ${settings} as const;`);
      settings = field.style === "spread" ? `{ ...${id} }` : id;
    }
    let call = `${kind}(${[...first, ...(settings ? [settings] : [])].join(", ")})`;
    if (field.style === "helper") {
      before.push(`const ${id} = () => ${call};`);
      call = `${id}()`;
    }
    members.push(`/** About ${id}. */\n  ${name} = ${call}; // after ${id}`);
  }
  if (oddMember) members.push(oddMember);
  const heritage = base !== undefined && at > 0 ? ` extends ${earlier(base)}` : "";
  const body = `${heritage} {\n${members.map((member) => `  ${member}\n`).join("")}}`;
  const declaration = style === "expression" ? `export const C${at} = class${body};` : `export class C${at}${body}`;
  return [...before, declaration, `export const main${at} = () => parse(C${at});\n`].join("\n");
}

function printObject(settings, style, id) {
  const entries = Object.entries(settings).filter(([, code]) => code !== undefined);
  if (entries.length === 0) return "";
  if (style !== "lines") return `{ ${entries.map(([key, code]) => `${key}: ${code}`).join(", ")} }`;
  return `{\n${entries.map(([key, code]) => `    ${key}: /* in ${id}.${key} */ ${code}, // on ${id}.${key}\n`).join("")}  }`;
}
