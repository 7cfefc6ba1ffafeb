import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import { createNodeResolver, importX } from "eslint-plugin-import-x";
import globals from "globals";
import tseslint from "typescript-eslint";

const OTHER_FOLDERS = {
  regex: "^(\\.\\./)+(runtime|analyzer|disk|eslint-plugin|server|client)/",
  message: "Import another folder by its package name.",
};
const PROTOCOLS = { regex: "^(vscode|eslint$|eslint/)", message: "Only a host knows ESLint or LSP." };

/** The analyzer's folders. Each may import only from the earlier ones, and from api.ts, limits.ts and paths.ts. */
const LAYERS = ["syntax", "edits", "evaluate", "flow", "model", "libraries", "program", "usage", "rules", "ide"];
const layers = LAYERS.map((layer, index) => ({
  target: `analyzer/src/${layer}`,
  from: "analyzer/src",
  except: [...LAYERS.slice(0, index + 1), "api.ts", "limits.ts", "paths.ts"],
  message: "A layer imports only from those above it in docs/architecture.md.",
}));

/** Enforces the import directions in docs/architecture.md. */
const imports = (folder, ...patterns) => ({
  files: [`${folder}/src/**`],
  rules: { "no-restricted-imports": ["error", { patterns: [OTHER_FOLDERS, ...patterns] }] },
});

export default defineConfig(
  globalIgnores(["**/dist/", "**/.cache/"]),
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ["**/*.ts"], extends: [tseslint.configs.recommended] },
  {
    files: ["*/src/**/*.ts"],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  { files: ["test/**"], languageOptions: { globals: globals.mocha } },
  imports("runtime", { regex: "^[^.]", message: "The runtime has no dependencies, not even Node's modules." }),
  imports("analyzer", PROTOCOLS, { regex: "^(node:|@argwise/disk)", message: "The analyzer does no I/O." }),
  {
    files: ["*/src/**/*.ts"],
    plugins: { "import-x": importX },
    settings: {
      "import-x/extensions": [".ts"],
      "import-x/resolver-next": [createNodeResolver({ extensionAlias: { ".js": [".ts"] } })],
    },
    rules: {
      "import-x/no-cycle": ["error", { ignoreExternal: true }],
      "import-x/no-restricted-paths": ["error", { basePath: import.meta.dirname, zones: layers }],
    },
  },
  imports("disk", PROTOCOLS),
  imports("eslint-plugin", { regex: "^vscode", message: "The plugin does not know LSP." }),
  imports("server", { regex: "^(vscode$|eslint$)", message: "The server serves any editor." }),
  imports("client", { regex: "^@argwise/", message: "Features belong in the server." }),
);
