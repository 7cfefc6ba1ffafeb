import assert from "node:assert/strict";
import { checked } from "../check/program.js";
import { cases, checkFaulty, show } from "./cases.js";

describe("public bug reports, rebuilt", () => {
  for (const report of cases) {
    const { name, settings, marks, faulty, repaired } = report;

    describe(name, () => {
      it("has a repair, and either marks the fault or says why no rule finds it", () => {
        assert.notDeepEqual(repaired, faulty);
        assert.ok(settings.report && settings.kind);
        if (marks.length > 0) assert.match(settings.caught, /^(yes|no)$/);
        else assert.ok(settings.why && !settings.caught);
      });

      it("has no finding once repaired", () => {
        const findings = checked(repaired).json();
        assert.deepEqual(
          findings.map((finding) => `${show(finding)}: ${finding.message}`),
          [],
        );
      });

      if (settings.caught === "yes")
        it("is caught", () => {
          const { found, onMarks } = checkFaulty(report);
          assert.ok(onMarks.length > 0, `Expected one of: ${marks.map(show).join(", ")}. Found: ${found.join(", ")}.`);
        });
    });
  }
});
