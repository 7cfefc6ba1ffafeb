import fc from "fast-check";
import assert from "node:assert/strict";
import { differences } from "../../server/src/lsp/workspace/differences.js";
import { OffsetMap } from "../../server/src/lsp/workspace/offset-map.js";

const SIZE = 30;

describe("OffsetMap", () => {
  it("follows every character that any series of edits leaves, and no other", () => {
    const edit = fc.record({ at: fc.nat(60), removed: fc.nat(5), length: fc.nat(5) });
    const property = fc.property(fc.array(edit, { maxLength: 12 }), (edits) => {
      // The model: each character is its old offset, or -1 when it is new.
      const text = Array.from({ length: SIZE }, (_, offset) => offset);
      const offsets = new OffsetMap();
      for (const { at, removed, length } of edits) {
        const start = at % (text.length + 1);
        const end = Math.min(start + removed, text.length);
        text.splice(start, end - start, ...Array(length).fill(-1));
        offsets.record({ start, end, length });
      }
      for (let start = 0; start < SIZE; start++) {
        const now = text.indexOf(start);
        assert.deepEqual(
          offsets.forward({ start, end: start + 1 }),
          now < 0 ? undefined : { start: now, end: now + 1 },
        );
        for (let last = start; now >= 0 && last < SIZE; last++) {
          const end = text.indexOf(last) + 1;
          if (end > 0) assert.deepEqual(offsets.forward({ start, end: last + 1 }), { start: now, end });
        }
      }
    });
    fc.assert(property, { seed: 5, numRuns: 500 });
  });

  it("shrinks a span to what is left when an edit overlaps either end", () => {
    const offsets = new OffsetMap();
    offsets.record({ start: 18, end: 25, length: 2 });
    offsets.record({ start: 5, end: 12, length: 1 });
    assert.deepEqual(offsets.forward({ start: 10, end: 20 }), { start: 6, end: 12 });
  });

  it("has no older offset for one inside new text", () => {
    const offsets = new OffsetMap();
    offsets.record({ start: 5, end: 6, length: 4 });
    assert.deepEqual(
      [4, 5, 7, 9, 10].map((offset) => offsets.backward(offset)),
      [4, 5, undefined, 6, 7],
    );
  });
});

describe("differences", () => {
  it("turn any text into any other", () => {
    const line = fc.oneof(
      fc.nat(20).map((n) => `  field${n} = option();`),
      fc.string({ maxLength: 4 }),
    );
    const text = fc.array(line).map((lines) => lines.join("\n"));
    const property = fc.property(text, text, (before, after) => {
      let [built, read] = ["", 0];
      for (const { start, end, length } of differences(before, after)) {
        assert.ok(start >= read);
        built += before.slice(read, start);
        built += after.slice(built.length, built.length + length);
        read = end;
      }
      assert.equal(built + before.slice(read), after);
    });
    fc.assert(property, { seed: 5, numRuns: 500 });
  });

  it("leave out the lines between two changes", () => {
    const lines = Array.from({ length: 50 }, (_, n) => `  field${n} = option();\n`).join("");
    assert.deepEqual(differences(lines, `ab${lines}c`), [
      { start: 0, end: 0, length: 2 },
      { start: lines.length, end: lines.length, length: 1 },
    ]);
  });
});
