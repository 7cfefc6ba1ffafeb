import { command, contextOf, dispatch, ExitError, flag, include, lazy, option, subcommand, UsageError } from "argwise";
import assert from "node:assert/strict";
import { optionsOf } from "./support/parsing.ts";
import { captured } from "./support/running.ts";

const tool = (handler, settings = {}) =>
  class {
    static command = command({ name: "tool", version: "1.0", ...settings });
    old = flag({ deprecated: true });
    run = handler;
  };
const throwing = (error, settings) =>
  tool(() => {
    throw error;
  }, settings);

describe("run with exit: false", () => {
  afterEach(() => {
    const { exitCode } = process;
    process.exitCode = undefined;
    assert.equal(exitCode, undefined);
  });

  it("writes help, errors and warnings to the given streams", async () => {
    const Tool = tool(() => 3);
    assert.deepEqual(await captured(Tool, "--version"), { code: 0, stdout: "tool 1.0\n", stderr: "" });
    assert.deepEqual(await captured(Tool, "--old"), { code: 3, stdout: "", stderr: "--old is deprecated.\n" });
    const { code, stdout, stderr } = await captured(Tool, "-x");
    assert.deepEqual([code, stdout, stderr.split("\n")[0]], [1, "", "Unknown option -x."]);
  });

  it("takes colours and the width from the given stream", async () => {
    let text = "";
    const stdout = { isTTY: true, columns: 30, write: (more) => (text += more) };
    await captured(tool(undefined, { summary: "word ".repeat(7) }), "-h", { stdout });
    assert.match(text, /\[1mUsage:[^]*\n(word ){5}word\nword\n/);
  });

  it("gives the exit code that the handler set on the process", async () => {
    const { code } = await captured(
      tool(() => void (process.exitCode = 4)),
      "",
    );
    assert.deepEqual(
      [
        code,
        (
          await captured(
            tool(() => {}),
            "",
          )
        ).code,
      ],
      [4, 0],
    );
    process.exitCode = undefined;
  });

  it("turns no failure into success", async () => {
    const codes = [];
    for (const code of [0, 2, 255, 256, -256, 1024, 0.5, NaN])
      codes.push(
        (
          await captured(
            tool(() => code),
            "",
          )
        ).code,
      );
    assert.deepEqual(codes, [0, 2, 255, 255, 255, 255, 1, 1]);
    assert.equal((await captured(tool(undefined, { usageExitCode: 256 }), "-x")).code, 255);
    assert.equal((await captured(tool(undefined, { actions: { a1: { run: () => 512 } } }), "--a1")).code, 255);
  });
});

describe("an error from a handler", () => {
  it("prints like a parse error when it is a UsageError", async () => {
    assert.deepEqual(await captured(throwing(new UsageError("Too late."), { usageExitCode: 64 }), ""), {
      code: 64,
      stdout: "",
      stderr: 'Too late.\n\nUsage: tool [options]\nRun "tool --help" for help.\n',
    });
  });

  it("shows the usage of the subcommand that threw it", async () => {
    class Root {
      static command = command({ name: "root" });
      action = subcommand({ go: throwing(new UsageError("No.")) });
    }
    assert.match((await captured(Root, "go")).stderr, /Usage: root go /);
  });

  it("prints just its message when it is an ExitError", async () => {
    assert.deepEqual(await captured(throwing(new ExitError("Offline.")), ""), {
      code: 1,
      stdout: "",
      stderr: "Offline.\n",
    });
    assert.deepEqual(await captured(throwing(new ExitError("", { code: 3 })), ""), { code: 3, stdout: "", stderr: "" });
  });

  it("speaks the user's language", async () => {
    const error = new ExitError({ en: "Offline.", fr: "Hors ligne." });
    assert.equal(error.message, "Offline.");
    assert.equal((await captured(throwing(error), "", { env: { LANG: "fr" } })).stderr, "Hors ligne.\n");
  });

  it("is passed on when it is any other", async () => {
    for (const error of [new RangeError("bug"), null])
      await assert.rejects(captured(throwing(error), ""), (thrown) => thrown === error);
  });
});

describe("around", () => {
  let log;
  beforeEach(() => (log = []));
  const logging = (name) =>
    command({
      async around(options, next) {
        log.push(`${name} ${options.constructor.name}`);
        try {
          return await next();
        } finally {
          log.push(`/${name}`);
        }
      },
    });
  class Leaf {
    static command = logging("leaf");
    fail = flag();
    run() {
      if (this.fail) throw new ExitError("Failed.", { code: 9 });
      return log.push("run");
    }
  }
  class Middle {
    action = subcommand({ leaf: Leaf });
  }
  class Root {
    static command = logging("root");
    action = subcommand({ middle: Middle });
  }

  it("wraps the handler, outermost first, with each command's own options", async () => {
    assert.equal((await captured(Root, "middle leaf")).code, 3);
    assert.deepEqual(log, ["root Root", "leaf Leaf", "run", "/leaf", "/root"]);
  });

  it("cleans up after a failure", async () => {
    assert.equal((await captured(Root, "middle leaf --fail")).code, 9);
    assert.deepEqual(log.slice(2), ["/leaf", "/root"]);
  });

  it("does not run for help or a usage error", async () => {
    for (const line of ["middle leaf -h", "middle leaf -x"]) await captured(Root, line);
    assert.deepEqual(log, []);
  });

  it("decides the result, and gets a rejection from a synchronous throw", async () => {
    const Tool = throwing(new RangeError("bug"), { around: (_, next) => next().catch(() => 70) });
    assert.equal((await captured(Tool, "")).code, 70);
    assert.equal((await captured(tool(assert.fail, { around: () => 5 }), "")).code, 5);
  });

  it("also works under dispatch", async () => {
    assert.equal(await dispatch(optionsOf(Root, "middle leaf")), 3);
  });

  it("leaves a method of that name alone", async () => {
    class Tool {
      around = assert.fail;
      run = () => 2;
    }
    assert.equal((await captured(Tool, "")).code, 2);
  });
});

describe("contextOf", () => {
  it("gives each run's own context, from every command and group on the path", async () => {
    class Group {
      user = option({ default: () => contextOf(this).user });
    }
    class Leaf {
      group = include(Group);
      async run(root) {
        await new Promise(setImmediate);
        contextOf(root).seen = [contextOf(this).user, this.group.user];
      }
    }
    class Root {
      action = subcommand({ leaf: lazy(async () => Leaf) });
    }
    const contexts = [{ user: "a" }, { user: "b" }];
    await Promise.all(contexts.map((context) => captured(Root, "leaf", { context })));
    assert.deepEqual(
      contexts.map(({ seen }) => seen.join()),
      ["a,a", "b,b"],
    );
    assert.equal(contextOf(new Root()), undefined);
  });
});
