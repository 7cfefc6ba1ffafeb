import { programs } from "../support/programs.js";

const RELEASE = "Call enablePositionalOptions()";

describe("no-shadowed-option", () => {
  const { mistake, legal, marks } = programs("no-shadowed-option", "commander");
  const child = (flags, handler = "(o) => console.log(o.csv)") =>
    `.command("wool").option("${flags}").action(${handler}); program.parse();`;
  mistake("the parent has the same option", `program.option("--csv"); program${child("«--csv»")}`, {
    says: /^--csv never reaches `wool`: the program has that name too/,
    line: "wool --csv",
    prints: "undefined",
    fixes: { [RELEASE]: "true" },
  });
  mistake(
    "a command in between has it, and reads it",
    `program.command("tally").option("--csv").action((o) => console.log(o))${child("«--csv»")}`,
    {
      says: /`tally` has that name/,
      line: "tally wool --csv",
      prints: "undefined",
      fixes: { [RELEASE]: "true" },
    },
  );
  mistake(
    "the program's --version",
    `program.version("1.0"); program${child("«--version» <n>", "(o) => console.log(o.version)")}`,
    {
      says: /prints the version/,
      line: "wool --version 3",
      prints: "1.0",
      fixes: { [RELEASE]: "3" },
    },
  );
  mistake("only the short name", `program.option("-c, --careful"); program${child("«-c», --csv")}`, {
    says: /^-c never reaches/,
    line: "wool -c",
    prints: "undefined",
    fixes: { [RELEASE]: "true", "Remove -c": ["true", "wool --csv"] },
  });
  programs("no-shadowed-option", "commander2").mistake(
    "there is no way to release it",
    `program.option("--csv"); program${child("«--csv»").replace("parse()", "parse(process.argv)")}`,
    {
      says: /another name\.$/,
      line: "wool --csv",
      prints: "undefined",
    },
  );
  mistake(
    "positional options below a program that lacks them",
    `program.command("tally").enablePositionalOptions().option("--csv")${child("«--csv»")}`,
    {
      says: /`tally` has that name/,
      line: "tally wool --csv",
      prints: "undefined",
      fixes: { [RELEASE]: "true" },
    },
  );
  legal(
    "positional options, which a subcommand inherits",
    `program.enablePositionalOptions().command("tally").option("--csv")${child("--csv")}`,
    "tally wool --csv",
    "true",
  );
  legal(
    "the handler asks for all values",
    `program.option("--csv"); program${child("--csv", "(_, c) => console.log(c.optsWithGlobals().csv)")}`,
    "wool --csv",
    "true",
  );
  legal(
    "the handler asks the program",
    `program.option("--csv"); program${child("--csv", "(o) => console.log(o.csv ?? program.opts().csv)")}`,
    "wool --csv",
    "true",
  );
  marks({
    "the handler is not in sight": 'program.option("--csv").command("wool").option("--csv");',
    "the parent is made elsewhere":
      'export function add(parent: Command) { parent.option("--csv").command("wool").option("--csv").action((o) => o.csv); }',
  });
});
