import {
  choice,
  command,
  custom,
  DeclarationError,
  flag,
  integer,
  lazy,
  list,
  option,
  positional,
  rest,
  subcommand,
} from "argwise";
import { checkDeclaration } from "argwise/check";
import { jsonSchema } from "argwise/json";
import assert from "node:assert/strict";

const rulesOf = async (Class, settings) => (await checkDeclaration(Class, settings)).map(({ rule }) => rule);

describe("checkDeclaration", () => {
  class Sound {
    static command = command({ name: "tool", examples: ["tool --jobs 2 a"] });
    jobs = option({ type: integer({ min: 1 }), default: 1 });
    files = rest();
  }

  it("finds nothing in a sound class, unless it is strict", async () => {
    assert.deepEqual(await checkDeclaration(Sound), []);
    assert.deepEqual(await rulesOf(Sound, { strict: true }), ["require-help", "require-help"]);
  });

  for (const [rule, Class] of Object.entries({
    "no-duplicate-names": class {
      a = flag({ long: "b" });
      b = flag();
    },
    "no-conflicting-positionals": class {
      a = rest();
      b = positional({ default: "" });
    },
    "no-missing-messages": class {
      a = option({ type: custom({ parse: Number }) });
    },
    "valid-messages": class {
      static command = command({ locales: { en: { missingValue: "{opiton}" } } });
    },
    "valid-names": class {
      a = flag({ short: "ab" });
    },
    "no-reserved-names": class {
      help = flag();
    },
    "positional-order": class {
      a = positional({ required: false });
      b = positional();
    },
    "no-greedy-list": class {
      a = list({ arity: "many" });
      b = rest();
    },
    "valid-default": class {
      a = option({ type: choice("x"), default: "y" });
    },
    "no-useless-settings": class {
      a = flag({ requird: true });
    },
    "valid-references": class {
      a = flag({ conflicts: ["a"] });
    },
    "no-unsatisfiable": class {
      a = list({ min: 2, max: 1 });
    },
    "no-duplicate-env": class {
      a = flag({ env: "X" });
      b = flag({ env: "X" });
    },
    "valid-examples": class extends Sound {
      static command = command({ name: "tool", examples: ["tool --jobs 0"] });
    },
    "no-early-read": class {
      a = option();
      b = this.a.trim();
    },
  })) {
    it(`reports ${rule}`, async () => assert.deepEqual(await rulesOf(Class), [rule]));
  }

  it("blames no example for a second subcommand()", async () => {
    class Tool {
      static command = command({ name: "tool", examples: ["tool add"] });
      first = subcommand({ add: class {} });
      second = subcommand({ drop: class {} });
    }
    assert.deepEqual(await rulesOf(Tool), ["no-conflicting-positionals"]);
  });

  it("looks into lazy subcommands, and says where a problem lies", async () => {
    class Root {
      jobs = flag({ global: true });
      action = subcommand({
        build: lazy(
          async () =>
            class {
              jobs = option();
            },
        ),
      });
    }
    assert.deepEqual(await checkDeclaration(Root), [
      {
        rule: "no-duplicate-names",
        message: 'In "build": --jobs is used by both the global `jobs` and `jobs`. Give one of them another name.',
      },
    ]);
    await assert.rejects(jsonSchema(Root), DeclarationError);
  });
});
