import { build, transform, type BuildOptions, type TransformOptions } from "esbuild";
import { createHash } from "node:crypto";
import { join } from "node:path";
import { split } from "./split.js";
import { trace } from "./trace.js";
import { readBundle } from "./units.js";
import { usualPrograms } from "./usual-programs.js";

/** The files of the main entry as Node gets it, by path: what a usual start runs, and the rest on demand. */
export async function buildNodeEntry(main: string, dist: string, minified: BuildOptions): Promise<[string, string][]> {
  const { target, minify, lineLimit, sourcesContent } = minified;
  const { outputFiles } = await build({ ...minified, entryPoints: [main], minify: false, lineLimit: 0, write: false });
  const [map, whole] = outputFiles.map(({ text }) => text) as [string, string];
  const bundle = readBundle(whole.replace(/^\/\/# sourceMappingURL=.*/m, ""));
  const shares = await trace(bundle, usualPrograms);
  // The halves fit only each other, and a running program may outlive an upgrade of the package.
  const hash = createHash("sha256")
    .update(JSON.stringify(split(bundle, shares, "")))
    .digest("hex");
  const restName = `node-rest-${hash.slice(0, 8)}.cjs`;
  const { entry, rest, globals } = split(bundle, shares, restName);

  const finish = async (name: string, half: string, own: TransformOptions): Promise<[string, string][]> => {
    const mapped = `${half}//# sourceMappingURL=data:application/json;base64,${Buffer.from(map).toString("base64")}`;
    const result = await transform(mapped, { target, minify, lineLimit, sourcesContent, sourcemap: true, ...own });
    // Tools that guess a file's format from its text look for `export` after white space.
    const code = result.code.replace(/export\{[^}]*\};\n$/, "\n$&");
    return [
      [join(dist, name), `${code}//# sourceMappingURL=${name}.map\n`],
      [join(dist, `${name}.map`), result.map],
    ];
  };
  const define = Object.fromEntries(globals.map((name) => [name, `globalThis.${name}`]));
  return [
    ...(await finish("node.js", entry, { format: "esm" })),
    ...(await finish(restName, rest, { format: "cjs", define })),
  ];
}
