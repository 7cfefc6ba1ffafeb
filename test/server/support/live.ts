// What the program itself does, to compare with what the server says of its source.
import { build } from "esbuild";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { makeProject, ROOT } from "./project.js";

/** Runs a file, and returns its exports together with argwise's. */
export async function load(files: Record<string, string>, name: string) {
  const folder = makeProject(files);
  try {
    const { outputFiles } = await build({
      stdin: { contents: `export * from "./${name}"; export * from "argwise";`, resolveDir: folder },
      alias: { argwise: join(ROOT, "runtime/dist/index.js") },
      bundle: true,
      format: "esm",
      target: "es2023",
      write: false,
    });
    return await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export async function liveHelp(files: Record<string, string>, name: string, className: string, path?: string[]) {
  const program = await load(files, name);
  return program.formatHelp(program[className], { path, width: 80, color: false }).trimEnd();
}
