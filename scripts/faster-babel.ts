import type { Plugin } from "esbuild";
import { readFileSync } from "node:fs";

const HIDING = /^ +toUnenumerable\(node\.loc\.(?:start|end), "index"\);\n/gm;

/**
 * Babel's ESTree mode makes the `index` of every position non-enumerable. That only changes how a tree prints, but it
 * turns each position into a dictionary, which is much of a parse's time and memory. No option turns it off.
 */
export const fasterBabel: Plugin = {
  name: "faster-babel",
  setup(build) {
    build.onLoad({ filter: /@babel[\\/]parser[\\/]lib[\\/]index\.js$/ }, ({ path }) => {
      const source = readFileSync(path, "utf8");
      if (source.match(HIDING)?.length !== 2) throw new Error("@babel/parser has changed: update or drop this plugin.");
      return { contents: source.replace(HIDING, "") };
    });
  },
};
