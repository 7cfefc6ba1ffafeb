import { bundle } from "../scripts/bundle.js";

await bundle(import.meta.dirname, {
  entryPoints: { server: "src/lsp/main.ts", check: "src/check/main.ts" },
  format: "cjs",
  outExtension: { ".js": ".cjs" },
});
