// CommonJS, because only `require` loads a module on first use without making its callers asynchronous. Most runs meet
// no text that names a program, and never pay for these.
/* eslint-disable @typescript-eslint/no-require-imports */
export = {
  markdown: () => require("@lezer/markdown") as typeof import("@lezer/markdown"),
  shell: () => require("unbash") as typeof import("unbash"),
  yaml: () => require("yaml") as typeof import("yaml"),
};
