import fc from "fast-check";
import { laws } from "./support/properties.ts";

describe("laws", () => {
  for (const [name, law] of Object.entries(laws)) it(name, () => fc.assert(law, { seed: 2031, numRuns: 1500 }));
});
