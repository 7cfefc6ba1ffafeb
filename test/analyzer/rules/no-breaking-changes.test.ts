import { checkChanges, parseDescription } from "@argwise/analyzer";
import assert from "node:assert/strict";
import { mill, oclif, write } from "../program/mill.js";

/** Compares with the earlier source, and checks that its saved description gives the same. */
function compare(before, after) {
  const [old, now] = [mill(before), mill(after)];
  assert.equal(old.programs.length, 1);
  const since = (baseline) => {
    const result = checkChanges(
      { ...baseline, homeOf: () => now.loader.packageOf(now.root) },
      now.described,
      now.loader,
    );
    const findings = [...result.findings.values()].flat();
    return { ...result, findings, messages: findings.map(({ message }) => message) };
  };
  const result = since({ description: old.described.description, described: old.described });
  assert.deepEqual(since({ description: parseDescription(JSON.stringify(old.json)) }).messages, result.messages);
  return { ...result, now };
}

/** A row is the declarations before and after, and then each message. */
function table(title, program, rows) {
  describe(title, () => {
    for (const [before, after, ...messages] of rows) {
      it(`${JSON.stringify(before)} to ${JSON.stringify(after)}`, () => {
        assert.deepEqual(compare(program(before), program(after)).messages, messages);
        assert.deepEqual(compare(program(after), program(after)).messages, []);
      });
    }
  });
}

const action = ".action(() => {})";

describe("no-breaking-changes", () => {
  // prettier-ignore
  table("argwise", (fields) => write.argwise(fields, "class Grind {} class Sift {}"), [
    ['dryRun = flag({ short: "n" });', "", "--dry-run and -n were removed, so `mill --dry-run` now fails."],
    ["dryRun = flag();", 'simulate = flag({ aliases: ["dry-run"] });'],
    ["dryRun = flag();", 'simulate = flag({ long: "dry-run" });'],
    ['port = option({ short: "p" }); pretty = flag();', 'port = option(); pretty = flag({ short: "p" });', "-p now stands for --pretty, not --port, so `mill -p PORT` means something else."],
    ["size = flag();", "size = option();", "--size now needs a value, so `mill --size` no longer works."],
    ["size = option();", "size = flag();", "--size no longer takes a value, so `mill --size SIZE` now fails."],
    ["size = option();", 'size = option({ implicit: "1" });'],
    ["tag = list();", "tag = option();", "--tag no longer collects repeated values, so `mill --tag TAG --tag TAG` no longer works."],
    ["tag = option();", "tag = list();"],
    ["size = option();", "size = option({ required: true });", "--size is now required, so `mill` now fails."],
    ["", "size = option({ required: true });", "The new option --size is required, so `mill` now fails."],
    ["size = option({ required: true });", "size = option();"],
    ["size = option({ required: true });", "mesh = option({ required: true });", "--size was removed, so `mill --size SIZE` now fails."],
    ['to = option({ type: choice("a", "b", "c") });', 'to = option({ type: choice("a", "d") });', 'The choices "b" and "c" were removed from --to, so `mill --to b` now fails.'],
    ["to = option();", 'to = option({ type: choice("a", "b") });', "--to now takes only a or b, so `mill --to other` now fails."],
    ['to = option({ type: choice("a") });', "to = option();"],
    ["size = option();", "size = option({ type: integer() });", "The type of --size changed from string to integer, so `mill --size text` now fails."],
    ["size = option({ type: integer({ min: 0, max: 9 }) });", "size = option({ type: integer({ min: 1, max: 10 }) });", "--size must now be at least 1, so `mill --size 0` now fails."],
    ["size = option({ type: integer() });", "size = option({ type: integer({ max: 5 }) });", "--size must now be at most 5, so `mill --size 6` now fails."],
    ['size = option({ default: "s" });', 'size = option({ default: "m" });', 'The default of --size changed from "s" to "m", so `mill` now gets another value.'],
    ['size = option({ default: "s" });', "size = option();", '--size lost its default "s", so `mill` no longer gets that value.'],
    ['size = option({ default: "s" });', 'size = option(); run() { return this.size ?? "s"; }'],
    ['size = option({ default: "s" });', 'size = option(); run() { return this.size === undefined ? "s" : this.size; }'],
    ['size = option({ default: "s" });', "size = option({ default: () => process.title });"],
    ["size = option();", 'size = option({ default: "s" });'],
    ["cache = flag();", "cache = flag({ default: true });", "--cache is now on by default, so `mill` now turns it on."],
    ['size = option({ env: "SIZE" });', 'size = option({ env: "MESH" });', "--size no longer reads SIZE, so `SIZE=1 mill` now ignores the variable."],
    ['size = option({ env: "SIZE" });', 'size = option({ env: ["MESH", "SIZE"] });'],
    ['size = option({ env: "SIZE" });', "size = option(); run() { return this.size ?? process.env.SIZE; }"],
    ["wet = flag(); dry = flag();", 'wet = flag({ conflicts: ["dry"] }); dry = flag({ conflicts: ["wet"] });', "--dry and --wet can no longer be used together, so `mill --dry --wet` now fails."],
    ['wet = flag({ conflicts: ["dry"] }); dry = flag();', 'wet = flag(); dry = flag({ conflicts: ["wet"] });'],
    ["wet = flag();", 'wet = flag({ conflicts: ["dry"] }); dry = flag();'],
    ["key = option(); cert = option();", 'key = option({ requires: ["cert"] }); cert = option();', "--key now needs --cert, so `mill --key KEY` now fails."],
    ["wet = flag(); dry = flag();", 'static command = command({ oneOf: [["wet", "dry"]] }); wet = flag(); dry = flag();', "One of --wet or --dry is now required, so `mill` now fails."],
    ['static command = command({ anyOf: [["wet", "dry"]] }); wet = flag(); dry = flag();', 'static command = command({ oneOf: [["wet", "dry"]] }); wet = flag(); dry = flag();', "--dry and --wet can no longer be used together, so `mill --wet --dry` now fails."],
    ['key = option({ required: true }); to = positional({ type: choice("a") });', 'key = option({ required: true }); to = positional({ type: choice("a") }); sack = positional();', "<sack> is now required, so `mill --key KEY a` now fails."],
    ["grain = positional();", "seed = positional();"],
    ["from = positional(); to = positional();", "to = positional(); from = positional();", "<from> is now argument 2, not 1, so `mill FROM TO` means something else."],
    ["grain = positional({ required: false });", "grain = positional();", "<grain> is now required, so `mill` now fails."],
    ["grain = positional();", "", "The argument <grain> was removed, so `mill GRAIN` now fails."],
    ["grain = rest();", "grain = positional({ required: false });", "<grain> now takes only one argument, so `mill GRAIN GRAIN` now fails."],
    ["grain = positional();", "grain = positional(); more = rest();"],
    ["do = subcommand({ grind: Grind, sift: Sift });", "do = subcommand({ sift: Sift });", "The command `mill grind` was removed, so `mill grind` now fails."],
    ["all = flag({ global: true }); do = subcommand({ sift: Sift });", "all = flag(); do = subcommand({ sift: Sift });", "--all is no longer accepted after a subcommand, so `mill sift --all` now fails."],
    ['do = subcommand({ grind: Grind, sift: Sift }, { default: "grind" });', 'do = subcommand({ grind: Grind, sift: Sift }, { default: "sift" });', "The default command is now sift, not grind, so `mill` means something else."],
    ['do = subcommand({ grind: Grind }, { default: "grind" });', "do = subcommand({ grind: Grind });", "grind is no longer the default command, so `mill` no longer works."],
    ["", "do = subcommand({ grind: Grind });", "`mill` now needs a subcommand, so `mill` now fails."],
  ]);

  // prettier-ignore
  table("commander", write.commander, [
    ['.option("-a, --all")', '.option("--all")', "-a was removed, so `mill -a` now fails."],
    ['.option("--no-color")', '.option("--color")', "--no-color was removed, so `mill --no-color` now fails."],
    ['.option("--all")', '.option("--every").addOption(new Option("--all").hideHelp().implies({ every: true }))'],
    ['.option("--size [n]")', '.option("--size <n>")', "--size now needs a value, so `mill --size` no longer works."],
    ['.argument("<grain>").option("--size")', '.argument("<grain>").option("--size [n]")', "--size now takes a value, so `mill --size GRAIN` now gives GRAIN to --size."],
    ['.option("--size")', '.option("--size [n]")'],
    ['.option("--tag <t...>")', '.option("--tag <t>")', "--tag no longer takes several values at once, so `mill --tag T T` now fails."],
    ['.option("--size <n>", "", "80")', '.option("--size <n>", "", Number, 80)'],
    ['.option("--size <n>")', '.requiredOption("--size <n>", "", "1")'],
    [`.command("grind").alias("g")${action}`, `.command("grind")${action}`, "The name g was removed from `mill grind`, so `mill g` now fails."],
    [`.command("grind")${action}`, `.command("crush").alias("grind")${action}`],
    [`.command("grind").option("--all")${action}`, `.option("--all").command("grind")${action}`],
    [`.option("--all").command("grind")${action}`, `.command("grind").option("--all")${action}`, "--all was removed, so `mill --all grind` now fails."],
    [`.command("corn").command("grind <sack>").option("--all")${action}`, `.command("corn").command("grind <sack>")${action}`, "--all was removed, so `mill corn grind --all SACK` now fails."],
    [`.command("corn").command("grind <sack>")${action}`, `.command("sift")${action}`, "The command `mill corn` was removed, so `mill corn grind SACK` now fails."],
    ['.option("--dry").option("--is-wet").addOption(new Option("--isWet").conflicts("dry"))', '.option("--dry").addOption(new Option("--isWet, --is-wet").conflicts("dry"))'],
    ['.option("--size <n>", "", "1")', '.option("--size <n>", "", (n) => ({ n }), { n: 1 })'],
    ['.argument("<grain>")', '.argument("<grain>").argument("<sack>")', "<sack> is now required, so `mill GRAIN` now fails."],
    ['.version("1")', "", "--version and -V were removed, so `mill --version` now fails."],
    ['.option("--host <h>")', '.option("-h, --host <h>")', "-h now stands for --host, not --help, so `mill -h` means something else."],
    ['.option("--all").allowUnknownOption().allowExcessArguments()', '.option("--all").allowExcessArguments()', "An unknown option is now an error, so `mill --other` now fails."],
    ['.option("--all").allowExcessArguments()', '.option("--all")', "An extra argument is now an error, so `mill extra` now fails."],
    ['.option("--all")', '.option(process.env.FLAGS)'],
    ['.option("--all")', '.option("--every");\nif (process.argv.includes("--all")) console.log()'],
  ]);

  // prettier-ignore
  table("yargs", write.yargs, [
    ['.option("dry-run", { type: "boolean" }).strict()', '.option("dryRun", { type: "boolean" }).strict()'],
    ['.option("all", { type: "boolean" })', '.option("every", { type: "boolean" })', "--all was removed, so `mill --all` now silently drops it."],
    ['.option("all", { describe: "All" })', '.option("all", { type: "boolean" })'],
    ['.option("all", { type: "boolean" })', '.option("all", { type: "boolean" }).strictOptions()', "An unknown option is now an error, so `mill --other` now fails."],
    ['.option("to", { choices: ["a", "b"] })', '.option("to", { choices: ["a"] })', 'The choice "b" was removed from --to, so `mill --to b` now fails.'],
    ['.string("to")', '.string("to").demandOption("to")', "--to is now required, so `mill` now fails."],
    ['.command("$0 <grain>", "", { all: { type: "boolean" } }).strict()', '.command("$0 <grain>", "", {}).strict()', "--all was removed, so `mill --all GRAIN` now fails."],
    ['.command("$0 [grain]", "", {})', '.command(["grind [grain]", "$0"], "", {})'],
    ['.command("grind", "", {}).strict()', '.command("crush", "", {}).strict()', "The command `mill grind` was removed, so `mill grind` now fails."],
  ]);

  // prettier-ignore
  table("oclif", oclif, [
    [{ "corn/grind": "static flags = { all: Flags.boolean() };" }, { "corn/grind": "static flags = { fine: Flags.string() };" }, "--all was removed, so `mill corn:grind --all` now fails."],
    [{ grind: "static flags = { all: Flags.boolean({ allowNo: true }) };" }, { grind: "static flags = { all: Flags.boolean() };" }, "--no-all was removed, so `mill grind --no-all` now fails."],
    [{ "corn/grind": "", "corn/sift": "" }, { "corn/sift": "" }, "The command `mill corn:grind` was removed, so `mill corn:grind` now fails."],
    [{ "corn/grind": "" }, { crush: 'static aliases = ["corn:grind"];' }],
    [{ grind: "static args = { sack: Args.string() };" }, { grind: "static args = { sack: Args.string({ required: true }) };" }, "<sack> is now required, so `mill grind` now fails."],
  ]);

  const lost = (effect) => `--size was removed, so \`mill --size VALUE\` ${effect}.`;
  // prettier-ignore
  for (const [name, program, declare, effect] of [
    ["clipanion", write.clipanion, (name) => `it = Option.String("--${name}");`, "now fails"],
    ["parseArgs", write.parseArgs, (name) => `${name}: { type: "string" }`, "now fails"],
    ["cac", write.cac, (name) => `.command("").option("--${name} <value>", "")${action}`, "now fails"],
    ["sade", write.sade, (name) => `.command("grind", "", { default: true }).option("--${name}", "", "")${action}`, undefined],
    ["citty", write.citty, (name) => `args: { ${name}: { type: "string" } }, run() {}`, "now silently drops it"],
    ["meow", write.meow, (name) => `${name}: { type: "string" }`, "now silently drops it"],
    ["cleye", write.cleye, (name) => `flags: { ${name}: String }`, "now silently drops it"],
    ["arg", write.arg, (name) => `"--${name}": String`, "now fails"],
    ["minimist", write.minimist, (name) => `string: ["${name}"]`, "now silently drops it"],
  ]) {
    const message = effect ? lost(effect) : "--size was removed, so `mill grind --size VALUE` now silently drops it.";
    table(name, program, [[declare("size"), declare("mesh"), message]]);
  }

  describe("a move to another library", () => {
    const before = write.commander(
      `.option("-v, --verbose").command("grind <grain>").option("--size <n>", "", "2").option("--no-sift")${action}`,
    );
    const after = (verbose) =>
      write.argwise(
        `verbose = flag({ ${verbose} }); do = subcommand({ grind: Grind });`,
        "class Grind { grain = positional(); size = option({ type: integer(), default: 2 }); sift = flag({ default: true }); }",
      );

    it("finds nothing when each line still works", () => {
      assert.deepEqual(compare(before, after('short: "v", global: true')).messages, []);
    });

    it("finds what the new library does differently", () => {
      assert.deepEqual(compare(before, after('short: "v"')).messages, [
        "--verbose is no longer accepted after a subcommand, so `mill grind --verbose GRAIN` now fails.",
      ]);
    });
  });

  it("accepts an undeclared option that the program still reads", () => {
    const program = (settings) =>
      `import minimist from "minimist"; const argv = minimist(process.argv.slice(2), { ${settings} }); console.log(argv.size);`;
    assert.deepEqual(compare(program('string: ["size"]'), program("")).messages, []);
  });

  it("allows for subcommands that the earlier program picked out by itself", () => {
    const before = write.minimist('string: ["size"], boolean: ["all"]');
    const after = write.cac(`.command("grind").option("--size <n>", "")${action}`);
    assert.deepEqual(compare(before, after).messages, ["--all was removed, so `mill --all` now silently drops it."]);
  });

  it("allows for an argument that the earlier program took without declaring it", () => {
    const program = (args) => oclif({ grind: `static strict = false; ${args} run() { return this.parse(); }` });
    const after = program("static args = { sack: Args.string({ required: true }) };");
    assert.deepEqual(compare(program(""), after).messages, []);
    assert.deepEqual(compare(oclif({ grind: "run() { return this.argv; }" }), after).messages, []);
    assert.equal(
      compare(write.yargs('.command("grind", "")'), write.yargs('.command("grind <sack>", "")')).messages.length,
      1,
    );
  });

  it("reports the loss of a shared declaration once", () => {
    const program = (more) =>
      write.commander("", `for (const name of ["a", "b", "c"]) program.command(name)${more}${action};`);
    assert.deepEqual(compare(program('.option("--all")'), program("")).messages, [
      "--all was removed, so `mill a --all` now fails. The same holds for 2 more commands.",
    ]);
  });

  it("reports a lost command although the program reads the words that it does not know", () => {
    const root = '.allowExcessArguments().action((_, command) => console.log("No such command:", command.args[0]))';
    const program = (name) => write.commander(`${root}.command("${name}")${action}`);
    assert.match(compare(program("grind"), program("sift")).messages.join(), /^The command `mill grind` was removed/);
  });

  it("does not count a key that a program with declared options merely read", () => {
    const program = (key) =>
      write.meow('size: { type: "string" }').replace(/console.log\((.*)\);/, `console.log($1.flags.${key});`);
    assert.ok(mill(program("webpack")).json.programs[0].options.some(({ undeclared }) => undeclared));
    assert.deepEqual(compare(program("webpack"), program("size")).messages, []);
  });

  it("does not take an upgrade for stricter when the earlier version may have been as strict", () => {
    const program = (yargs) => ({ "package.json": { dependencies: { yargs } }, "cli.js": write.yargs(".strict()") });
    assert.deepEqual(compare(program("^17"), program("^18")).messages, []);
  });

  it("explains its silence on a command that cannot be read in full", () => {
    const after = write.commander(".option('--fine'); more(program)", 'import { more } from "other";');
    const { messages, notes } = compare(write.commander('.option("--all")'), after);
    assert.deepEqual(messages, []);
    assert.match(notes[0].message, /`mill` could not be read in full, so it is not known whether it still has --all\./);
  });

  it("does not report a command that may have moved to a new plugin", () => {
    const before = oclif({ grind: "", sift: "" }, { plugins: ["mill-a"] });
    assert.deepEqual(compare(before, oclif({ sift: "" }, { plugins: ["mill-a", "mill-b"] })).messages, []);
    assert.equal(compare(before, oclif({ sift: "" }, { plugins: ["mill-a"] })).messages.length, 1);
  });

  it("reports a separator that no longer works", () => {
    const [colon, space] = [":", " "].map((topicSeparator) => oclif({ "corn/grind": "" }, { topicSeparator }));
    assert.deepEqual(compare(colon, space).messages, []);
    assert.match(compare(space, colon).messages.join(), /joined by ":", so `mill corn grind`/);
  });

  it("reports a lost name of the program in package.json", () => {
    const files = (bin) => ({ "package.json": { bin }, "cli.js": write.argwise("all = flag();") });
    const { messages, findings } = compare(files({ mill: "cli.js", ml: "cli.js" }), files({ mill: "cli.js" }));
    assert.deepEqual(messages, ["The program ml was removed, so `ml` no longer works."]);
    assert.equal(findings[0].end - findings[0].start, '"bin"'.length);
  });

  it("marks the line that broke, or the command that lost something", () => {
    const marked = (before, after) => {
      const [{ start, end }] = compare(write.commander(before), write.commander(after)).findings;
      return write.commander(after).slice(start, end);
    };
    const grind = (calls) => `\n.command("grind")\n${calls}\n${action}`;
    assert.equal(marked(grind('.option("--all")'), grind('.option("--every")')), 'option("--every")');
    assert.equal(marked(grind('.option("--all")'), grind("")), 'command("grind")');
  });

  it("quotes a word that the shell would split", () => {
    const program = (choices) => write.argwise(`to = option({ type: choice(${choices}) });`);
    assert.match(compare(program('"a", "$(b) c"'), program('"a"')).messages[0], /`mill --to '\$\(b\) c'`/);
  });

  it("is turned off by a comment", () => {
    const after = write.argwise("// argwise-disable-next-line no-breaking-changes\nevery = flag();");
    assert.deepEqual(compare(write.argwise("all = flag();"), after).messages, []);
  });

  describe("the fix", () => {
    for (const [before, after, title] of [
      [
        write.argwise("dryRun = flag();"),
        write.argwise("simulate = flag();"),
        "Keep --dry-run as an alias of --simulate",
      ],
      [write.commander('.option("-a, --all")'), write.commander('.option("--all")'), "Keep -a as an alias of --all"],
      [write.yargs('.command("grind", "G")'), write.yargs('.command("crush", "G")'), "Keep grind as an alias of crush"],
      [oclif({ "corn/grind": "" }), oclif({ "corn/crush": "" }), "Keep grind as an alias of crush"],
    ]) {
      it(title, () => {
        const { findings, now } = compare(before, after);
        assert.deepEqual(
          findings[0].fixes.map((fix) => [fix.title, fix.automatic]),
          [[title, false]],
        );
        assert.deepEqual(compare(before, now.edited(findings[0].fixes[0].edits)).messages, []);
      });
    }

    it("is not offered when it would not help", () => {
      const after = write.argwise("every = plain();", "const plain = () => flag();");
      assert.deepEqual(compare(write.argwise("all = flag();"), after).findings[0].fixes, []);
    });
  });

  it("lists the compatible changes that users can see", () => {
    const choices = (list) => `.addOption(new Option("--to <x>").choices(${list}))`;
    const { additions, messages } = compare(
      write.commander(`.command("grind").option("--all")${choices('["a"]')}${action}`),
      write.commander(
        `.command("grind [sack]").alias("g").option("-a, --all").option("--fine", "Twice")${choices('["a", "b"]')}
        .addOption(new Option("--debug").hideHelp())${action};
        program.command("sift").description("Part the bran")${action}`,
      ),
    );
    assert.deepEqual(messages, []);
    assert.deepEqual(
      additions.map(({ command, change, help }) => [command, change, help].filter(Boolean).join(": ")),
      [
        "mill grind: also called g",
        'mill grind: new choice "b" for --to',
        "mill grind: --all is now also -a",
        "mill grind: new option --fine: Twice",
        "mill grind: new optional argument <sack>",
        "mill: new command sift: Part the bran",
      ],
    );
  });
});
