import { bundle } from "../scripts/bundle.js";
import { copyDocs } from "../scripts/copy-docs.js";

await bundle(import.meta.dirname, {
  entryPoints: { server: "src/lsp/main.ts", check: "src/check/main.ts" },
  format: "cjs",
  outExtension: { ".js": ".cjs" },
});
copyDocs(import.meta.dirname);
