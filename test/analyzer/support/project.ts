import { analyze, applyEdits, parseSource } from "@argwise/analyzer";
import { createLoader } from "@argwise/disk";
import { posix } from "node:path";

export const MAIN = "/project/cli.ts";

const NAMES = `bigint boolean choice command configFile counter custom date defaultMessages defineMessages directory
  duration file flag include integer lazy list map number option parse parseOrExit positional rest string subcommand url`;
export const IMPORT = `import { ${NAMES.split(/\s+/).join(", ")} } from "argwise";\n`;

/** A snippet that imports no package and no `./kit` gets all of argwise's names, on a line of its own. */
export function completed(path, text) {
  const imports = /(from |require\()["']([a-z@]|\.\/kit)/.test(text);
  return imports || path.endsWith(".json") ? text : IMPORT + text;
}

/** Files in memory, by absolute path. */
export function loaderOf(texts) {
  const parsed = new Map();
  return {
    ...createLoader({ openText: (path) => texts[path], openPaths: () => Object.keys(texts) }),
    resolve(specifier, importer) {
      const path = posix.join(posix.dirname(importer), specifier);
      const candidates = [path, path.replace(/\.js$/, ".ts"), `${path}.ts`, `${path}.js`];
      return specifier.startsWith(".") ? candidates.find((candidate) => candidate in texts) : undefined;
    },
    load(path) {
      try {
        if (!parsed.has(path)) parsed.set(path, parseSource(path, texts[path]));
        return parsed.get(path);
      } catch {
        return undefined;
      }
    },
  };
}

export function analyzeTexts(texts, options = {}, path = MAIN) {
  return analyze(parseSource(path, texts[path]), loaderOf(texts), options);
}

/** The files after a fix. */
export function fixed(texts, fix) {
  const editsIn = (path) => fix.edits.filter((edit) => edit.path === path);
  return Object.fromEntries(Object.entries(texts).map(([path, text]) => [path, applyEdits(text, editsIn(path))]));
}
