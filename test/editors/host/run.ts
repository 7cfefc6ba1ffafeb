// VS Code loads the bundle of this file in its extension host, and calls `run`.
import Mocha from "mocha";
import { format } from "node:util";

export async function run() {
  // host.test.ts picks these lines out of the workbench's log.
  Mocha.reporters.Base.consoleLog = (...parts) => console.log(`mocha|${format(...parts)}`);
  const mocha = new Mocha({ timeout: 180_000, slow: 60_000, color: false, failZero: true, bail: true });
  mocha.suite.emit("pre-require", globalThis, "suite", mocha);
  await import("./suite.js");
  const failures = await new Promise((resolve) => mocha.run(resolve));
  if (failures) throw new Error(`${failures} failed`);
}
