import { programs } from "../support/programs.js";

const on = (library) => programs("no-dead-fallback", library);
const CONFIG = `const config = JSON.parse('{ "shelf": "high", "wide": true }');`;
const dead = { says: /^`config\.shelf` is never used, because --shelf has a default/, prints: "low" };
const fixes = { "Move the default after the fallback": "high" };

describe("no-dead-fallback", () => {
  const { mistake, legal, marks } = on("commander");
  const using = (body, args = '"--shelf <name>", "", "low"') =>
    `${CONFIG} program.option(${args}).action((o, command) => { ${body} }).parse();`;
  mistake("after ??", using("console.log(o.shelf ?? «config.shelf»);"), { ...dead, fixes });
  mistake("after ||, with the default at the end too", using('console.log(o.shelf || «config.shelf» || "low");'), {
    ...dead,
    fixes,
  });
  mistake("in a function that gets the value", using("((name) => console.log(name ?? «config.shelf»))(o.shelf);"), {
    ...dead,
    fixes,
  });
  mistake("in a conditional", using("console.log(o.shelf !== undefined ? o.shelf : «config.shelf»);"), dead);
  mistake("in a pattern", using("const { shelf = «config.shelf» } = o; console.log(shelf);"), dead);
  mistake("an assignment under a test", using("if (o.shelf) «config.shelf» = o.shelf; console.log(config.shelf);"), {
    says: /always replaced/,
    prints: "low",
  });
  mistake("a spread", using("console.log({ ...config, ...«o» }.shelf);"), {
    says: /replaced by the default of --shelf/,
    prints: "low",
  });
  mistake("Object.assign", using("console.log(Object.assign({}, config, «{ shelf: o.shelf }»).shelf);"), {
    says: /replaced by/,
    prints: "low",
  });
  mistake("a negative switch is true by default", using("console.log(o.shelf ?? «config.shelf»);", '"--no-shelf"'), {
    says: /never used/,
    prints: "true",
  });
  legal("no default", using("console.log(o.shelf ?? config.shelf);", '"--shelf <name>"'), "", "high");
  legal("a falsy default before ||", using("console.log(o.wide || config.wide);", '"--wide", "", false'), "", "true");
  legal("the config comes last", using("console.log({ ...o, ...config }.shelf);"), "", "high");
  legal(
    "the program asks for the source",
    using(
      'console.log(command.getOptionValueSource("shelf") === "default" ? config.shelf : (o.shelf ?? config.shelf));',
    ),
    "",
    "high",
  );
  marks({
    "a variable": using("use(o.shelf ?? «process.env.SHELF»);"),
    "a constant": using(
      'const defaultConfig = { shelf: "low" }; use(o.shelf ?? defaultConfig.shelf, o.shelf || "low");',
    ),
    "a default that may be undefined": using(
      "use(o.shelf ?? config.shelf);",
      '"--shelf <name>", "", process.env.SHELF',
    ),
    "the path of the config is no setting": using("use({ ...config, ...o });", '"--config <file>", "", "a.json"'),
  });
  on("yargs").mistake(
    "after ??",
    `${CONFIG} console.log(parser.option("shelf", { default: "low" }).parse().shelf ?? «config.shelf»);`,
    { ...dead, fixes },
  );
  on("parseArgs").mistake(
    "after ??",
    `${CONFIG} console.log(parseArgs({ options: { shelf: { type: "string", default: "low" } } }).values.shelf ?? «config.shelf»);`,
    { ...dead, fixes },
  );
  on("oclif").mistake(
    "after ??",
    `${CONFIG} export default class A extends Command { static flags = { shelf: Flags.string({ default: "low" }) };
    async run() { console.log((await this.parse(A)).flags.shelf ?? «config.shelf»); } }`,
    { ...dead, fixes },
  );
  on("clipanion").mistake(
    "after ??",
    `${CONFIG} export default class extends Command { shelf = Option.String("--shelf", "low"); async execute() { console.log(this.shelf ?? «config.shelf»); } }`,
    { ...dead, fixes },
  );
  on("argwise").mistake(
    "a flag is false by default",
    `${CONFIG} console.log(parseOrExit(class { wide = flag(); }).wide ?? «config.wide»);`,
    { says: /never used/, prints: "false" },
  );
  on("argwise").marks({
    "an optional flag is undefined": `${CONFIG} use(parseOrExit(class { wide = flag({ optional: true }); }).wide ?? config.wide);`,
  });

  const settings = "const config = JSON.parse('{ \"port\": 1 }');";
  const given = (handler, flags = '"--port <n>"') =>
    `${settings} program.option(${flags}).action((o) => { ${handler} }).parse();`;
  on("commander").mistake(
    "an option that is not given replaces the config",
    given("const chosen = { port: o.port }; console.log({ ...config, ...«chosen» }.port);"),
    { says: /^Without --port, what `config` sets is replaced by undefined/, prints: "undefined" },
  );
  on("commander").mistake(
    "an option that is not given replaces the program's default",
    given("const start = (all) => Object.assign({}, { port: 1 }, «all»); console.log(start({ port: o.port }).port);"),
    { says: /replaced by undefined/, prints: "undefined" },
  );
  for (const [title, chosen] of Object.entries({
    "the values themselves, which lack the key": "o",
    "a key that is set only when it is given": "(o.port && { port: o.port })",
    "a copy without what is undefined": "Object.fromEntries(Object.entries({ port: o.port }).filter(([, v]) => v))",
  })) {
    on("commander").legal(
      `the config stays under ${title}`,
      given(`console.log({ ...config, ...${chosen} }.port);`),
      "",
      "1",
    );
  }
  on("commander").legal(
    "a default that the program compares with",
    `const NONE = "none"; ${given("if (o.port === NONE) delete o.port; console.log({ ...config, ...o }.port);", '"--port <n>", "", NONE')}`,
    "",
    "1",
  );
  on("commander").mistake(
    "a negative switch always has a value",
    given("if (o.port !== undefined) «config.port» = o.port; console.log(config.port);", '"--no-port"'),
    { says: /is always replaced/, prints: "true" },
  );
  on("commander").mistake(
    "a default hides the parent's value",
    `program.option("--all").command("list").option("--all", "", false)
      .action((o, command) => console.log(o.all ?? «command.parent.opts().all»)); program.parse();`,
    {
      says: /is never used/,
      line: "list --all",
      prints: "false",
      fixes: { "Move the default after the fallback": "true" },
    },
  );

  const merging = (call) =>
    `import _ from "lodash"; import { defu } from "defu"; ${given(`console.log(${call});`, '"--port <n>", "", 2')}`;
  on("commander").marks({
    "lodash's merge": merging("_.merge({}, config, «o»)"),
    "lodash's merge, with the config last": merging("_.merge({}, o, config)"),
    "defu, where the first object wins": merging("defu(«o», config)"),
    "defu, with the config first": merging("defu(config, o)"),
    "a config that is known by where it comes from": `import { readFileSync } from "node:fs";
      const project = JSON.parse(readFileSync("a.json", "utf8")); ${given("use(o.port || «project.port»)", '"--port <n>", "", 2')}`,
  });
});
