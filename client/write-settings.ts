import { writeFileSync } from "node:fs";
import manifest from "./package.json" with { type: "json" };
import { configuration } from "./settings.js";

const contributes = { ...manifest.contributes, configuration };
writeFileSync(new URL("package.json", import.meta.url), JSON.stringify({ ...manifest, contributes }, undefined, 2));
