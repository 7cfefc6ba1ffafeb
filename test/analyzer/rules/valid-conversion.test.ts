import { programs } from "../support/programs.js";

const on = (library) => programs("valid-conversion", library);

describe("valid-conversion", () => {
  const { mistake, legal, marks } = on("commander");
  const option = (args, use = "o.x") =>
    `import path from "node:path"; program.option(${args}).action((o) => console.log(${use})).parse(process.argv);`;
  mistake("the default as the radix", option('"--x <n>", "", «parseInt», 8'), {
    says: /^`--x 12` gives 10/,
    line: "--x 12",
    prints: "10",
    fixes: { "Call parseInt with the radix 10": "12" },
  });
  legal("parseInt with no default", option('"--x <n>", "", parseInt'), "--x 12", "12");
  legal("parseInt with the default 10", option('"--x <n>", "", parseInt, 10'), "--x 12", "12");
  mistake("a list keeps its last value", option('"--x <n...>", "", «Number»'), {
    says: /only its last value/,
    line: "--x 1 2",
    prints: "2",
    fixes: { "Collect the values in a list": "[1,2]" },
  });
  mistake("path.join gets a second path", option('"--x <dir>", "", «path.join»'), {
    says: /throws a TypeError/,
    line: "--x a",
    prints: /^TypeError/,
    fixes: { "Pass only the value": "a" },
  });
  mistake("a collector with nothing to add to", option('"--x <n>", "", «(n, list) => list.concat(n)»'), {
    says: /default \[\]/,
    line: "--x a",
    prints: /^TypeError/,
    fixes: { "Add the default []": '["a"]' },
  });
  legal(
    "a collector that starts its own list",
    option('"--x <n>", "", (n, list) => (list ? [...list, n] : [n])'),
    "--x a",
    '["a"]',
  );
  mistake("a converter after the default", option('"--x <n>", "", 1, «Number»', "typeof o.x"), {
    says: /never converted/,
    line: "--x 2",
    prints: "string",
    fixes: { "Put the converter before the default": "number" },
  });
  mistake("Boolean as a converter", option('"--x <on>", "", «Boolean»'), {
    says: /`--x false` gives true/,
    line: "--x false",
    prints: "true",
    fixes: { 'Compare with "true"': "false" },
  });
  mistake(
    "an error that is returned",
    option('"--x <n>", "", (n) => { if (n < 0) return «new RangeError("low")»; return n; }', '"ran"'),
    {
      says: /returns the error/,
      line: "--x=-1",
      prints: "ran",
      fixes: { "Throw the error": "RangeError: low" },
    },
  );
  const takesValue = { "Make --x take a value": ["b", "--x b"] };
  mistake("a switch with a text as its default", option('"--x", "", «"a"»'), {
    says: /gives true/,
    line: "--x",
    prints: "true",
    fixes: takesValue,
  });
  on("commander7").mistake("a switch gives its text", option('"--x", "", «"a"»'), {
    says: /gives "a" whatever follows/,
    line: "--x b",
    prints: "a",
    fixes: takesValue,
  });
  mistake('a switch whose default is "false"', option('"--x", "", «"false"»', "!!o.x"), {
    says: /always on/,
    prints: "true",
    fixes: { "Change it to false": "false" },
  });
  mistake("a switch that is used as a path", option('"«--x»"', "path.basename(o.x)"), {
    says: /uses it as a text/,
    line: "--x",
    prints: /^TypeError/,
    fixes: takesValue,
  });
  mistake("a switch that is compared with a text", option('"«--x»"', 'o.x === "b" ? "b" : "a"'), {
    says: /uses it as a text/,
    line: "--x",
    prints: "a",
    fixes: takesValue,
  });
  mistake('"false" is truthy', option('"«--x» <boolean>"', 'o.x ? "on" : "off"'), {
    says: /`--x false` turns it on/,
    line: "--x false",
    prints: "on",
    fixes: { "Make --x a switch": ["off", ""] },
  });
  legal('"false" is compared', option('"--x <boolean>"', 'o.x && o.x !== "false"'), "--x false", "false");
  legal("an optional value, or false", option('"--x [port]", "", false', "o.x ? 1 : 0"), "--x", "1");
  mistake("a text in a sum", option('"«--x» <n>", "", 1', "o.x + 1"), {
    says: /uses it as a number/,
    line: "--x 2",
    prints: "21",
  });
  mistake("a text that is compared with true", option('"«--x» <on>"', "o.x === true"), {
    says: /as a boolean/,
    line: "--x true",
    prints: "false",
  });
  mistake("a text as a list", option('"«--x» <names>"', "o.x.map(String)"), {
    says: /as a list/,
    line: "--x a",
    prints: /^TypeError/,
  });
  marks({
    "the program checks the type": option('"--x"', 'typeof o.x === "string" ? o.x.trim() : o.x'),
    "the program replaces the value":
      'program.option("--x <n>").action(({ x }) => { x = Number(x); use(x + 1); }).parse();',
    "another option gives the key a text": option('"--x <name>").option("--no-x"', "o.x && o.x.trim()"),
  });

  const yargs = on("yargs");
  yargs.mistake("a type that it lacks", 'console.log(parser.option("x", { type: «"bool"» }).parse()._);', {
    says: /yargs ignores it/,
    line: "--x a",
    prints: "[]",
    fixes: { 'Change it to "boolean"': '["a"]' },
  });
  yargs.mistake("a constructor as the type", 'console.log(typeof parser.option("x", { type: «String» }).parse().x);', {
    says: /the type String/,
    line: "--x 1",
    prints: "number",
    fixes: { 'Change it to "string"': "string" },
  });
  yargs.mistake("no arguments, for a text", 'console.log(parser.nargs("dir", «0»).parse().dir.trim());', {
    says: /uses it as a text/,
    line: "--dir a",
    prints: /^TypeError/,
    fixes: { "Make --dir take a value": "a" },
  });
  on("parseArgs").mistake(
    "there are no numbers",
    'console.log(parseArgs({ options: { x: { type: «"number"» } } }).values.x);',
    {
      says: /throws on every call/,
      line: "--x 1",
      prints: /^TypeError/,
      fixes: { 'Change it to "string"': "1" },
    },
  );
  const onlyTested = { says: /only tests whether it is given/, line: "--force" };
  on("oclif").mistake(
    "a value that is only tested",
    `export default class A extends Command { static flags = { «force»: Flags.string() };
    async run() { if ((await this.parse(A)).flags.force) console.log("forced"); } }`,
    { ...onlyTested, prints: /expects a value/, fixes: { "Make --force a switch": "forced" } },
  );
  on("clipanion").mistake(
    "a value that is only tested",
    'export default class extends Command { force = Option.String("«--force»"); async execute() { if (this.force) console.log("forced"); } }',
    {
      ...onlyTested,
      prints: /Not enough arguments/,
      fixes: { "Make --force a switch": "forced" },
    },
  );

  const validated = (validate) => `console.log(parse(class { name = option({ validate: ${validate} }); }).kind);`;
  const accepts = { says: /^--name accepts/, line: "--name a", prints: "options" };
  const refuses = { "Return false in place of the reason": "errors" };
  on("argwise").mistake("a reason after ||", validated('(text) => text.length > 3 || «"too short"»'), {
    ...accepts,
    fixes: refuses,
  });
  on("argwise").mistake(
    "a reason that is returned",
    validated("(text) => { if (text.length < 3) return «`${text} is short`»; return true; }"),
    { ...accepts, fixes: refuses },
  );
  on("argwise").legal("a text that may be empty", validated("(text) => text.slice(1)"), "--name a", "errors");

  const absent = { says: /^Without --tag, this throws a TypeError/, prints: /^TypeError/ };
  on("commander").mistake(
    "a list that is left out",
    'program.option("--tag <name...>").action((o) => console.log(«o.tag».join())).parse();',
    absent,
  );
  on("yargs").mistake(
    "a list that is left out",
    'const { tag } = parser.option("tag", { array: true }).parse(); for (const each of «tag») console.log(each);',
    absent,
  );
  on("parseArgs").mistake(
    "a list that is left out",
    'const { values } = parseArgs({ options: { tag: { type: "string", multiple: true } } }); console.log(«values.tag».length);',
    absent,
  );
  on("oclif").mistake(
    "a list that is left out",
    `export default class A extends Command { static flags = { tag: Flags.string({ multiple: true }) };
    async run() { const { flags } = await this.parse(A); console.log(«flags.tag».length); } }`,
    absent,
  );
  on("clipanion").mistake(
    "a list that is left out",
    'export default class extends Command { tag = Option.Array("--tag"); async execute() { console.log(«this.tag».length); } }',
    absent,
  );
  for (const [title, handler] of Object.entries({
    "is tested first": "o.tag && o.tag.join(); console.log(0)",
    "has a default in a pattern": "const { tag = [] } = o; console.log(tag.length)",
    "is only needed for some runs": "if (!o.all) return console.log(0); o.tag.join()",
    "is read with ?.": "console.log(o.tag?.length ?? 0)",
  })) {
    const source = `program.option("--all").option("--tag <name...>").action((o) => { ${handler}; }).parse();`;
    on("commander").legal(`a list that ${title}`, source, "", "0");
  }

  const loses = { says: /^`--brief word` loses the word/, line: "--brief main", prints: "0 true" };
  const brief = (parsed, key) => `const a = ${parsed}; console.log(a._.length, !!a.${key});`;
  const fromPackage = (name) => ({ name, version: "latest", head: `import parse from "${name}";` });
  const bare = "parse(process.argv.slice(2))";
  on("yargs").mistake("a switch that is not declared", brief("parser.parse()", "«brief»"), loses);
  on("yargs").mistake("a switch without a type", brief('parser.option(«"brief"», {}).parse()', "brief"), loses);
  for (const name of ["minimist", "mri", "yargs-parser"]) {
    on(fromPackage(name)).mistake("a switch that is not declared", brief(bare, "«brief»"), loses);
  }
  on(fromPackage("minimist")).legal(
    "every long name is a switch",
    brief("parse(process.argv.slice(2), { boolean: true })", "brief"),
    "--brief main",
    "1 true",
  );
  on("yargs").legal("a program that takes no arguments", "console.log(!!parser.parse().brief);", "--brief", "true");

  for (const [title, use] of Object.entries({
    "falls back on a text": 'const form = o.form || "text"; console.log(form)',
    "is compared with texts":
      'switch (o.form) { case "json": console.log("json"); break; default: console.log(o.form); }',
  })) {
    on("commander").mistake(
      `a switch that ${title}`,
      `program.option("«--form»").argument("[a]").action((_, o) => { ${use}; }).parse();`,
      {
        says: /takes no value/,
        line: "--form json",
        prints: "true",
        fixes: { "Make --form take a value": "json" },
      },
    );
  }
  on("commander").mistake(
    "a switch that has choices",
    'console.log(program.addOption(new Option("«--only»").choices(["a", "b"])).parse().opts().only);',
    {
      says: /has choices, but takes no value/,
      line: "--only a",
      prints: /is invalid/,
      fixes: { "Make --only take a value": "a" },
    },
  );
});
