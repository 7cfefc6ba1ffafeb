import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { typeErrors } from "../docs/type-errors.ts";

describe("types", () => {
  const path = join(import.meta.dirname, "support/typed.ts");
  const source = readFileSync(path, "utf8");

  it("are inferred exactly, and refuse what would be wrong", () => {
    assert.deepEqual(typeErrors({ [path]: source }), []);
  });

  it("are really compared", () => {
    assert.equal(typeErrors({ [path]: source.replace("verbose: number;", "verbose: number | undefined;") }).length, 1);
  });
});
