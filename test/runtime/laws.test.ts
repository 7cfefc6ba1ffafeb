import fc from "fast-check";
import { grammars } from "../fuzz/targets.ts";
import { laws } from "./support/properties.ts";

describe("laws", () => {
  for (const [name, law] of Object.entries({ ...laws, ...grammars })) {
    it(name, () => fc.assert(law, { seed: 2031, numRuns: 1000 }));
  }
});
