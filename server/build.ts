import { bundle } from "../scripts/bundle.js";
import { copyDocs } from "../scripts/copy-docs.js";

await bundle(import.meta.dirname, {
  entryPoints: { server: "src/lsp/main.ts", check: "src/check/main.ts" },
  format: "cjs",
  // Each start reads the whole file. The names stay, for stack traces.
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 120,
  outExtension: { ".js": ".cjs" },
});
copyDocs(import.meta.dirname);
