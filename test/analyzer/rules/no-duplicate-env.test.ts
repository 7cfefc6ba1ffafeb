import { snippetsFor } from "../support/snippets.js";

const { finds, fixes } = snippetsFor("no-duplicate-env");

describe("no-duplicate-env", () => {
  it("renames the variable after its field, and keeps the prefix", () => {
    const start = `class A { keepOld = flag({ env: "APP_KEEP" }); keepAll = flag(`;
    fixes(`${start}{ env: «"APP_KEEP"» }); }`, {
      'Use APP_KEEP_ALL for "keepAll"': `${start}{ env: "APP_KEEP_ALL" }); }`,
      'Remove "env" from "keepAll"': `${start}); }`,
    });
  });

  it("counts a group's prefix", () => {
    const group = `class Db { host = option({ env: "HOST" }); }`;
    finds(`${group} class A { db = include(Db, { prefix: "db" }); host = option({ env: "HOST" }); }`);
    finds(`${group} class A { db = include(Db, { prefix: "db" }); host = option({ env: «"DB_HOST"» }); }`);
  });
});
