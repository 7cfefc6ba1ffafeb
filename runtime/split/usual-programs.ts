import type * as Argwise from "../src/index.js";

type Program = (argwise: typeof Argwise) => unknown;

/**
 * Starts that succeed, as most do. What any of them runs stays in Node's entry, and what most of them run is compiled
 * along with it. A function that none runs still works, and costs its first caller the loading of a second file.
 */
export const usualPrograms: Program[] = [
  ({ choice, flag, integer, option, parse, positional, rest }) => {
    class Copy {
      force = flag({ short: "f" });
      maxDepth = option({ type: integer({ min: 1 }) });
      links = option({ type: choice("keep", "follow"), default: "keep" });
      sources = rest({ min: 1 });
      target = positional();
    }
    return parse(Copy, ["-f", "--max-depth", "2", "--links=follow", "a", "b"]);
  },

  ({ boolean, choice, command, counter, directory, file, flag, integer, list, number, option, parseOrExit, rest }) => {
    class Serve {
      static command = command({ name: "serve", version: "1.0.0" });
      verbose = counter({ short: "v" });
      open = flag({ short: "o", env: "OPEN" });
      useCache = flag({ default: true });
      port = option({ short: "p", type: integer(), required: true });
      delay = option({ type: number() });
      secure = option({ type: boolean() });
      mode = option({ type: choice({ Fast: "fast", Safe: "safe" }) });
      hosts = list({ separator: ",", env: "HOSTS" });
      key = option({ type: file() });
      roots = rest({ type: directory({ mustExist: true }) });
    }
    const words = "-vvp80 --no-use-cache --delay 0.5 --secure no --mode fast --key key.pem -- .".split(" ");
    return parseOrExit(Serve, words, { env: { OPEN: "1", HOSTS: "a,b" } });
  },

  ({ command, custom, flag, include, integer, list, map, option, parseOrExit, rest, sourceOf, subcommand, url }) => {
    class Database {
      address = option({ type: url() });
      retries = option({ type: integer(), default: () => 3, validate: (count) => count < 10, message: "too many" });
    }
    class Add {
      static command = command({ oneOf: [["all", "names"]] });
      all = flag();
      names = rest();
      tags = list();
      labels = map({ type: custom({ expected: "a label", parse: String }) });
      db = include(Database, { prefix: "db" });
    }
    class Store {
      static command = command({ package: { name: "store", version: "1.0.0" }, syntax: "getopt" });
      quiet = flag({ global: true, conflicts: ["verbose"] });
      verbose = flag();
      action = subcommand({ add: Add }, { default: "add" });
    }
    parseOrExit(Store, ["--all"]);
    parseOrExit(Store, ["one"]);
    const words = "add --quiet --tags a --labels a=b --db-address db://host --db-retries 2 one".split(" ");
    return sourceOf(parseOrExit(Store, words), "quiet");
  },

  ({ choice, commandOf, flag, integer, lazy, option, parseAsync, positional, run, subcommand }) => {
    class Build {
      maxJobs = option({ type: integer() });
      level = option({ type: choice("debug", "release") });
      target = positional();
      run(): number {
        return 0;
      }
    }
    class Tool {
      quiet = flag({ short: "q" });
      action = subcommand({ build: lazy(() => Build, { aliases: ["b"] }) });
    }
    const words = ["-q", "build", "--max-jobs", "2", "--level", "debug", "all"];
    return Promise.all([run(Tool, words), parseAsync(Tool, words), commandOf(undefined)]);
  },

  ({ bigint, choice, command, date, defineMessages, duration, integer, option, parse, rest, subcommand }) => {
    const schema = { "~standard": { validate: (value: unknown) => ({ value }) } };
    class Show {
      static command = command({ package: { description: "Show the log." } });
      since = option({ type: date() });
      timeout = option({ type: duration() });
      offsets = rest({ type: integer() });
      id = option({ type: bigint() });
      order = option({ type: choice("new", "old") });
      author = option({ type: schema });
    }
    class Log {
      static command = command({ messages: defineMessages({}), actions: { license: { run: () => "MIT" } } });
      action = subcommand({ show: Show }, { default: "show" });
    }
    // The build has no arguments, and finding that out counts too.
    parse(Log);
    return parse(Log, "show --since 2031-12-31 --timeout 1h30m --id 1 --order new --author Ada -5".split(" "));
  },
];
