import { programs } from "../analyzer/support/programs.js";
import { versionsOf } from "./support/parsers.js";

/** Runs `declare` for each installed version of a library, with the tests of each value rule. */
async function eachVersion(name, declare) {
  for (const library of await versionsOf(name)) {
    const on = (rule) => programs(rule, library);
    const rules = {
      reads: on("no-undeclared-read"),
      unused: on("no-unused-option"),
      negation: on("valid-negation"),
      conversion: on("valid-conversion"),
      fallback: on("no-dead-fallback"),
    };
    describe(`the values of ${name} ${library.version}`, () => declare(rules, library.version));
  }
}

const CONFIG = `const config = JSON.parse('{ "port": 7, "open": true }');`;

await eachVersion("cac", ({ reads, unused, negation, conversion, fallback }) => {
  const go = (chain, usage = "go") => `const cli = cac(); cli.command("${usage}")${chain}; cli.parse(process.argv);`;
  reads.mistake(
    "dashes become camel case",
    go(`.option("--out-dir <d>", "").action((o) => console.log(o[«"out-dir"»]))`),
    {
      says: /always undefined.*cac stores it as `o.outDir`/,
      line: "go --out-dir a",
      prints: "undefined",
      fixes: { "Read `outDir`": "a" },
    },
  );
  reads.mistake("positionals come first", go(`.option("--fast", "").action((o) => console.log(o.«fast»))`, "go <to>"), {
    says: /gets <to> first/,
    line: "go a --fast",
    prints: "undefined",
  });
  reads.mistake(
    "the result of parse() has the options apart",
    `console.log(cac().option("--port <n>", "").parse(process.argv).«port»);`,
    {
      says: /in the result's `options`/,
      line: "--port 1",
      prints: "undefined",
      fixes: { "Read it from options": "1" },
    },
  );
  reads.legal(
    "short names, dotted names, negations and the program's options are keys",
    `const cli = cac().option("-d, --debug", "");
     cli.command("go").option("--env.* <v>", "").option("--no-bell", "").action((o) => console.log(o.d, o.env, o.bell, o["--"]));
     cli.parse(process.argv);`,
    "go -d --env.a b",
    'true {"a":"b"} true []',
  );
  reads.legal(
    "undeclared options may pass",
    go(`.allowUnknownOptions().action((o) => console.log(o.any))`),
    "go --any",
    "true",
  );
  unused.mistake(
    "an option is never read",
    go(`.option("--fast", "").option("«--slow»", "").action((o) => console.log(o.fast))`),
    {
      says: /--slow is accepted and has no effect/,
      line: "go --slow",
      prints: "undefined",
      fixes: { "Remove --slow": /Unknown option/ },
    },
  );
  unused.legal(
    "the program's object has the options too",
    `const cli = cac(); cli.command("go").option("--fast", "").option("--slow", "").action((o) => console.log(o.fast, cli.options.slow)); cli.parse(process.argv);`,
    "go --slow",
    "undefined true",
  );
  negation.mistake(
    "a negation is off by default",
    go(`.option("--no-bell", "", { default: «false» }).action((o) => console.log(o.bell))`),
    {
      says: /changes nothing/,
      line: "go",
      prints: "false",
      fixes: { "Remove the default": "true" },
    },
  );
  negation.legal(
    "any switch has a negative form",
    go(`.option("--bell", "", { default: true }).action((o) => console.log(o.bell))`),
    "go --no-bell",
    "false",
  );
  conversion.mistake(
    "a switch is used as a text",
    go(`.option("«--name»", "").action((o) => console.log(o.name.trim()))`),
    {
      says: /takes no value/,
      line: "go --name",
      prints: /TypeError/,
      fixes: { "Make --name take a value": ["a", "go --name a"] },
    },
  );
  conversion.legal(
    "a switch with a dash takes a value",
    go(`.option("--out-dir", "").action((o) => console.log(o.outDir.trim()))`),
    "go --out-dir a",
    "a",
  );
  fallback.mistake(
    "a default hides the config",
    CONFIG + go(`.option("--port <n>", "", { default: 80 }).action((o) => console.log(o.port ?? «config.port»))`),
    { says: /never used/, line: "go", prints: "80", fixes: { "Move the default after the fallback": "7" } },
  );
  fallback.legal(
    "defaults may be only for the help",
    CONFIG +
      go(
        `.ignoreOptionDefaultValue().option("--port <n>", "", { default: 80 }).action((o) => console.log(o.port ?? config.port))`,
      ),
    "go",
    "7",
  );
});

await eachVersion("citty", ({ reads, unused, negation, conversion, fallback }, version) => {
  const main = (args, run) =>
    `export default runCommand(defineCommand({ args: { ${args} }, run: ${run} }), { rawArgs: process.argv.slice(2) });`;
  reads.legal(
    "a key is found in several spellings",
    main(
      `"out-dir": { type: "string", alias: "o" }`,
      `({ args }) => console.log(args.outDir, args["out-dir"], args.out_dir, args.o)`,
    ),
    "--out-dir a",
    "a a a a",
  );
  reads.mistake("a typo", main(`output: { type: "string" }`, `({ args }) => console.log(args.«ouptut»)`), {
    says: /No declared option sets/,
    line: "--output a",
    prints: "undefined",
    fixes: { "Read `output`": "a" },
  });
  reads.mistake(
    "the context is not the values",
    main(`port: { type: "string" }`, `(args) => console.log(args.«port»)`),
    {
      says: /in the result's `args`/,
      line: "--port 1",
      prints: "undefined",
      fixes: { "Read it from args": "1" },
    },
  );
  unused.mistake(
    "an option is never read",
    main(`fast: { type: "boolean" }, «slow»: { type: "boolean" }`, `({ args }) => console.log(args.fast)`),
    {
      says: /no effect/,
      line: "--slow",
      prints: "undefined",
      fixes: { "Remove --slow": "undefined" },
    },
  );
  unused.legal(
    "the raw arguments may hold it",
    main(
      `fast: { type: "boolean" }, slow: { type: "boolean" }`,
      `({ args, rawArgs }) => console.log(args.fast, rawArgs)`,
    ),
    "--slow",
    'undefined ["--slow"]',
  );
  negation.mistake(
    "no-x is never set",
    main(`«"no-bell"»: { type: "boolean" }`, `({ args }) => console.log(!!args["no-bell"])`),
    {
      says: /negation of --bell/,
      line: "--no-bell",
      prints: "false",
      fixes: { "Declare --bell with the default true": "true" },
    },
  );
  fallback.mistake(
    "a default hides the config",
    CONFIG + main(`port: { type: "string", default: "80" }`, `({ args }) => console.log(args.port ?? «config.port»)`),
    {
      says: /never used/,
      prints: "80",
      fixes: { "Move the default after the fallback": "7" },
    },
  );
  conversion.marks({
    "a setting of a patched copy may make a list": main(
      `files: { type: "positional", multiple: true }`,
      `({ args }) => args.files.map(String)`,
    ),
  });
  const typed = (type) => main(`port: { type: ${type} }`, `({ args }) => console.log(typeof args.port)`);
  if (version.startsWith("0.1"))
    conversion.legal("a number is converted anyway", typed('"number"'), "--port 1", "number");
  else {
    conversion.mistake("it has no numbers", typed('«"number"»'), {
      says: /citty does not have/,
      line: "--port 1",
      prints: "string",
      fixes: { 'Change it to "string"': "string" },
    });
  }
});

await eachVersion("meow", ({ reads, unused, negation, conversion, fallback }, version) => {
  const major = parseInt(version);
  const cli = (flags, more = "") => `const cli = meow("", { importMeta: {}, flags: { ${flags} }, ${more} });`;
  const short = `quiet: { type: "boolean", ${major >= 12 ? "shortFlag" : "alias"}: "q" }`;
  reads.mistake(
    "dashes become camel case",
    `${cli(`dryRun: { type: "boolean" }`)} console.log(cli.flags[«"dry-run"»]);`,
    {
      says: /meow stores it as `cli.flags.dryRun`/,
      line: "--dry-run",
      prints: "undefined",
      fixes: { "Read `dryRun`": "true" },
    },
  );
  reads.legal(
    "an undeclared option passes",
    `${cli(short)} console.log(cli.flags.outDir, cli.input);`,
    "--out-dir a",
    "a []",
  );
  if (major < 6) reads.legal("a short name is a key", `${cli(short)} console.log(cli.flags.q);`, "-q", "true");
  else {
    reads.mistake("a short name is no key", `${cli(short)} console.log(cli.flags.«q»);`, {
      says: /stores it as/,
      line: "-q",
      prints: "undefined",
      fixes: { "Read `quiet`": "true" },
    });
    reads.legal(
      "a short name is a key of unnormalizedFlags",
      `${cli(short)} console.log(cli.unnormalizedFlags.q);`,
      "-q",
      "true",
    );
  }
  unused.mistake(
    "an option is never read",
    `${cli(`${short}, «slow»: { type: "boolean" }`)} console.log(cli.flags.quiet);`,
    {
      says: /no effect/,
      prints: "false",
      fixes: { "Remove --slow": "false" },
    },
  );
  unused.legal(
    "a program that reads only its input is not finished",
    `${cli(short)} console.log(cli.input);`,
    "a",
    '["a"]',
  );
  negation.mistake("noX is never set", `${cli(`«noBell»: { type: "boolean" }`)} console.log(cli.flags.noBell);`, {
    says: /negation of --bell/,
    line: "--no-bell",
    prints: "false",
    fixes: { "Declare --bell with the default true": "true" },
  });
  unused.legal(
    "a table's name may say that its flags are ignored",
    `const ignoredFlags = { r: { type: "boolean" } }; ${cli(`...ignoredFlags, ${short}`)} console.log(cli.flags.quiet);`,
    "-r",
    "false",
  );
  const open = (more, read) =>
    `${CONFIG} ${cli(`open: { type: "boolean" }`, more)} console.log(cli.flags.open ?? ${read});`;
  fallback.mistake("a switch is false by default", open("", "«config.open»"), {
    says: /booleanDefault: undefined/,
    prints: "false",
  });
  if (major >= 12) {
    fallback.legal("unless that is turned off", open("booleanDefault: undefined", "config.open"), "", "true");
    conversion.mistake(
      "it throws on a type that it lacks",
      `${cli(`port: { type: «"int"» }`)} console.log(cli.flags.port);`,
      {
        says: /throws on every run/,
        line: "--port 1",
        prints: /TypeError/,
        fixes: { 'Change it to "number"': "1" },
      },
    );
  }
});

await eachVersion("sade", ({ reads, unused, negation, conversion, fallback }) => {
  const go = (chain, usage = "go") =>
    `sade("tool").option("-d, --debug", "").command("${usage}")${chain}.parse(process.argv);`;
  reads.mistake("dashes stay", go(`.option("--dry-run", "").action((to, o) => console.log(o.«dryRun»))`, "go [to]"), {
    says: /sade stores it as `o\["dry-run"\]`/,
    line: "go --dry-run",
    prints: "undefined",
    fixes: { "Read `dry-run`": "true" },
  });
  reads.legal(
    "short names and the program's options are keys",
    go(`.action((o) => console.log(o.d, o.debug, o._))`),
    "go -d",
    "true true []",
  );
  reads.mistake("--no-x sets x", go(`.option("--no-bell", "").action((o) => console.log(!!o[«"no-bell"»]))`), {
    says: /stores it as `o.bell`/,
    line: "go --no-bell",
    prints: "false",
    fixes: { "Read `bell`, which is its opposite": "true" },
  });
  unused.mistake(
    "an option is never read",
    go(`.option("--fast", "").option("«--slow»", "").action((o) => console.log(o.fast))`),
    {
      says: /no effect/,
      line: "go --slow",
      prints: "undefined",
      fixes: { "Remove --slow": "undefined" },
    },
  );
  negation.mistake(
    "only the short name sets no-x",
    go(`.option("-n, «--no-bell»", "").action((o) => console.log(o["no-bell"]))`),
    {
      says: /negation of --bell/,
      line: "go --no-bell",
      prints: "undefined",
    },
  );
  conversion.mistake(
    "a text default makes a text",
    go(`.option("«--bell»", "", "false").action((o) => console.log(o.bell ? "on" : "off"))`),
    {
      says: /counts as true/,
      line: "go",
      prints: "on",
      fixes: { "Make --bell a switch": "off" },
    },
  );
  fallback.mistake(
    "a default hides the config",
    CONFIG + go(`.option("--port", "", 80).action((o) => console.log(o.port || «config.port»))`),
    {
      says: /never used/,
      line: "go",
      prints: "80",
      fixes: { "Move the default after the fallback": "7" },
    },
  );
});

await eachVersion("cleye", ({ reads, unused, conversion, fallback }) => {
  const argv = (options) => `const argv = cli({ ${options} });`;
  reads.mistake(
    "an alias is no key",
    `${argv(`flags: { quiet: { type: Boolean, alias: "q" } }`)} console.log(argv.flags.«q»);`,
    {
      says: /always undefined/,
      line: "-q",
      prints: "undefined",
      fixes: { "Read `quiet`": "true" },
    },
  );
  reads.mistake(
    "a parameter is not a flag",
    `${argv(`parameters: ["<first name>"]`)} console.log(argv.flags.«firstName»);`,
    {
      says: /keeps a parameter in `_`/,
      line: "a",
      prints: "undefined",
    },
  );
  reads.legal(
    "`_` is an array too",
    `${argv(`parameters: ["<file>"]`)} console.log(argv._.filter(Boolean), argv._[0]);`,
    "a",
    '["a"] a',
  );
  reads.legal(
    "the result has a command's flags",
    `${argv(`commands: [command({ name: "go", flags: { fast: Boolean } })]`)} console.log(argv.command, argv.flags.fast);`,
    "go --fast",
    "go true",
  );
  unused.mistake(
    "an option is never read",
    argv(
      `commands: [command({ name: "go", flags: { fast: Boolean, «slow»: Boolean } }, ({ flags }) => void console.log(flags.fast))]`,
    ),
    { says: /no effect/, line: "go --slow", prints: "undefined", fixes: { "Remove --slow": "undefined" } },
  );
  conversion.mistake(
    "a switch is used as a text",
    `${argv(`flags: { «name»: Boolean }`)} console.log(argv.flags.name.trim());`,
    {
      says: /takes no value/,
      line: "--name a",
      prints: /TypeError/,
      fixes: { "Make --name take a value": "a" },
    },
  );
  fallback.mistake(
    "a default hides the config",
    `${CONFIG} ${argv(`flags: { port: { type: Number, default: 80 } }`)} console.log(argv.flags.port ?? «config.port»);`,
    { says: /never used/, prints: "80", fixes: { "Move the default after the fallback": "7" } },
  );
});

await eachVersion("arg", ({ reads, unused, conversion }) => {
  reads.mistake("a key has its dashes", `console.log(arg({ "--port": Number }).«port»);`, {
    says: /always undefined/,
    line: "--port 1",
    prints: "undefined",
    fixes: { "Read `--port`": "1" },
  });
  reads.mistake("an alias is no key", `console.log(arg({ "--port": Number, "-p": "--port" })[«"-p"»]);`, {
    says: /always undefined/,
    line: "-p 1",
    prints: "undefined",
    fixes: { "Read `--port`": "1" },
  });
  unused.mistake(
    "an option goes with its aliases",
    `console.log(arg({ «"--slow"»: Boolean, "--fast": Boolean, "-s": "--slow" })["--fast"]);`,
    {
      says: /no effect/,
      line: "-s",
      prints: "undefined",
      fixes: { "Remove --slow": /nknown or unexpected option/ },
    },
  );
  conversion.mistake("a text is used as a number", `console.log(arg({ «"--port"»: String })["--port"] + 1);`, {
    says: /uses it as a number/,
    line: "--port 1",
    prints: "11",
  });
});

for (const [name, call] of [
  ["minimist", "minimist"],
  ["mri", "mri"],
  ["yargs-parser", "yargsParser"],
]) {
  await eachVersion(name, ({ reads, unused, negation, conversion, fallback }) => {
    const argv = (settings) => `const argv = ${call}(process.argv.slice(2), { ${settings} });`;
    const outDir = argv(`string: ["out-dir"], alias: { o: "out-dir" }`);
    reads.legal(
      "aliases and undeclared options are keys",
      `${outDir} console.log(argv.o, argv.any, argv._);`,
      "--out-dir a --any",
      "a true []",
    );
    if (name === "yargs-parser")
      reads.legal("dashes become camel case", `${outDir} console.log(argv.outDir);`, "-o a", "a");
    else {
      reads.mistake("dashes stay", `${outDir} console.log(argv.«outDir»);`, {
        says: /No declared option sets/,
        line: "-o a",
        prints: "undefined",
        fixes: { "Read `out-dir`": "a" },
      });
    }
    unused.mistake(
      "an option leaves every list",
      `${argv(`string: [«"slow"», "fast"], default: { slow: "a" }`)} console.log(argv.fast);`,
      { says: /no effect/, prints: "undefined", fixes: { "Remove --slow": "undefined" } },
    );
    negation.mistake("no-x is never set", `${argv(`boolean: [«"no-bell"»]`)} console.log(!!argv["no-bell"]);`, {
      says: /negation of --bell/,
      line: "--no-bell",
      prints: "false",
      fixes: { "Declare --bell with the default true": "true" },
    });
    conversion.mistake(
      "a switch is used as a text",
      `${argv(`boolean: [«"name"», "fast"]`)} console.log(argv.name.trim());`,
      {
        says: /takes no value/,
        line: "--name a",
        prints: /TypeError/,
        fixes: { "Make --name take a value": "a" },
      },
    );
    fallback.legal(
      "a program may take the defaults out again",
      `${CONFIG} let argv = ${call}(process.argv.slice(2), { default: { port: "none" } });
       argv = Object.keys(argv).reduce((rest, key) => (argv[key] === "none" ? rest : { ...rest, [key]: argv[key] }), {});
       console.log(Object.assign({}, config, argv).port);`,
      "",
      "7",
    );
    unused.legal(
      "a loop reads each key, not just the last",
      `var modes = { fast: 1, slow: 2 }; ${argv(`boolean: ["quiet", "fast", "slow"]`)}
       for (var key in modes) if (argv[key]) console.log(key, !!argv.quiet);`,
      "--fast",
      "fast false",
    );
    const open = (read) => `${CONFIG} ${argv(`boolean: "open"`)} console.log(argv.open ?? ${read});`;
    if (name === "minimist")
      fallback.mistake("a switch is false by default", open("«config.open»"), {
        says: /out of that list/,
        prints: "false",
      });
    else fallback.legal("a switch is undefined by default", open("config.open"), "", "true");
  });
}
