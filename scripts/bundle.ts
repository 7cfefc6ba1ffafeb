import { build, type BuildOptions } from "esbuild";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fasterBabel } from "./faster-babel.js";

/** Bundles for Node into `folder`/dist, beside the licences of every package that went in. */
export async function bundle(folder: string, ...bundles: BuildOptions[]): Promise<void> {
  const results = await Promise.all(
    bundles.map((options) =>
      build({
        absWorkingDir: folder,
        outdir: "dist",
        bundle: true,
        platform: "node",
        target: "node20.19",
        // From source, as `@argwise/model` is, so that a bundle holds one copy and waits for no other build.
        alias: { argwise: join(import.meta.dirname, "../runtime/src/index.ts") },
        logLevel: "warning",
        ...options,
        plugins: [fasterBabel, ...(options.plugins ?? [])],
        metafile: true,
      }),
    ),
  );
  const packages = results
    .flatMap(({ metafile }) => Object.keys(metafile.inputs))
    .flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []);
  const notices = [...new Set(packages)].sort().map((path) => notice(join(folder, path)));
  writeFileSync(join(folder, "dist/THIRD-PARTY-NOTICES.txt"), notices.join("\n\n"));
}

function notice(folder: string): string {
  const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as Record<string, string>;
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  const text = file ? readFileSync(join(folder, file), "utf8") : `Licence: ${manifest.license}`;
  return `=== ${manifest.name} ${manifest.version} ===\n\n${text.trim()}\n`;
}
