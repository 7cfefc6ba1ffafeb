import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { publint } from "publint";
import { output, PACKAGES, ROOT, tarballs } from "./consumer.js";

for (const folder of PACKAGES) {
  describe(`the tarball of ${folder}/`, function () {
    this.timeout(10 * 60_000);

    it("gives publint nothing to say", async () => {
      const tarball = new Uint8Array(readFileSync(tarballs()[folder])).buffer;
      assert.deepEqual((await publint({ pack: { tarball } })).messages, []);
    });

    it("gives attw nothing to say", () => {
      // The plugin is ESM, which `require()` loads in every Node that it supports.
      const profile = folder === "runtime" ? "strict" : "esm-only";
      const args = [tarballs()[folder], "--profile", profile, "--no-definitely-typed", "--format", "json"];
      if (folder === "runtime") args.push("--include-entrypoints", "./locales/fr");
      const { analysis } = JSON.parse(output(ROOT, join(ROOT, "node_modules/.bin/attw"), ...args));
      // The tools are programs, with nothing to import.
      assert.deepEqual(analysis.types, folder === "server" ? false : { kind: "included" });
    });
  });
}
