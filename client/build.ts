import { bundle } from "../scripts/bundle.js";
import { copyDocs } from "../scripts/copy-docs.js";

// The source maps are for breakpoints. They stay out of the .vsix.
await bundle(import.meta.dirname, {
  entryPoints: { extension: "src/extension.ts", server: "../server/src/lsp/main.ts" },
  format: "cjs",
  outExtension: { ".js": ".cjs" },
  external: ["vscode"],
  sourcemap: true,
  sourcesContent: false,
});
copyDocs(import.meta.dirname, { pictures: true });
