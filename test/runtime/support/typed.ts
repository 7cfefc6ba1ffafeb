// Never run: types.test.ts gives this file to the type checker.
import * as a from "argwise";
import { fromJson } from "argwise/json";
import * as v from "valibot";
import { z } from "zod";

type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function expectType<Expected>(): <Actual>(
  value: Actual,
  ...proof: Equal<Actual, Expected> extends true ? [] : [never]
) => void;

enum Level {
  Low,
  High,
}
class Database {
  host = a.option({ default: "localhost" });
}
class Add {
  name = a.positional();
}
class Remove {
  force = a.flag();
}

class Tool {
  force = a.flag();
  mode = a.flag({ on: "fast", off: "safe" });
  verbose = a.counter();
  name = a.option();
  token = a.option({ required: true });
  optional = a.option({ required: false });
  jobs = a.option({ type: a.integer(), default: 1 });
  seed = a.option({ type: a.bigint(), default: () => 1n });
  home = a.option({ default: () => process.env.HOME });
  format = a.option({ type: a.choice("png", "jpeg"), default: "png" });
  color = a.option({ type: a.choice("auto", "never"), implicit: "auto" });
  level = a.option({ type: a.choice(Level), required: true });
  since = a.option({ type: a.date(), validate: (date) => date.getFullYear() > 2000, message: "is too early" });
  size = a.option({ type: a.custom({ expected: "WxH", parse: (word) => word.split("x").map(Number) }) });
  port = a.option({ type: z.coerce.number(), default: 80 });
  length = a.option({
    type: v.pipe(
      v.string(),
      v.transform((text) => text.length),
    ),
  });
  tags = a.list();
  sites = a.list({ type: a.url() });
  limits = a.map({ type: a.duration() });
  source = a.positional();
  target = a.positional({ required: false });
  count = a.positional({ type: a.number(), default: 1 });
  switches = a.rest({ type: a.boolean() });
  config = a.configFile();
  db = a.include(Database);
  action = a.subcommand({ add: Add, remove: a.lazy(async () => ({ default: Remove })) });
  maybe = a.subcommand({ add: Add }, { required: false });
  usual = a.subcommand({ add: Add }, { required: false, default: "add" });
}

expectType<{
  force: boolean;
  mode: "fast" | "safe";
  verbose: number;
  name: string | undefined;
  token: string;
  optional: string | undefined;
  jobs: number;
  seed: bigint;
  home: string | undefined;
  format: "png" | "jpeg";
  color: "auto" | "never" | undefined;
  level: Level;
  since: Date | undefined;
  size: number[] | undefined;
  port: number;
  length: number | undefined;
  tags: string[];
  sites: URL[];
  limits: Map<string, number>;
  source: string;
  target: string | undefined;
  count: number;
  switches: boolean[];
  config: string | undefined;
  db: Database;
  action: Add | Remove;
  maybe: Add | undefined;
  usual: Add;
}>()({ ...a.parseOrExit(Tool) });

const result = a.parse(Tool);
if (result.kind === "options") expectType<Tool>()(result.options);
for (const error of result.kind === "errors" ? result.errors : []) {
  if (error.code === "tooFewValues") expectType<number>()(error.min);
  if (error.code === "unknownOption") expectType<string | undefined>()(error.suggestion);
  // @ts-expect-error: only some errors have it
  void error.min;
}
expectType<"options" | "errors">()(fromJson(Tool, {}).kind);
a.defineMessages({ tooFewValues: ({ min, option }) => option.repeat(min) });
a.unparse(Tool, { jobs: 2, db: { host: "x" }, tags: ["a"] as const });

expectType<boolean | undefined>()(a.flag({ optional: true }));
expectType<boolean>()(a.flag({ optional: false }));
expectType<boolean>()(a.flag({} as a.FlagSettings));
expectType<"fast" | "safe" | undefined>()(a.flag({ optional: true, on: "fast", off: "safe" }));
expectType<string | false | undefined>()(a.option({ negated: false }));
expectType<number | null>()(a.option({ type: a.integer(), default: 1, negated: null }));
expectType<number | undefined>()(a.option({ type: a.integer(), negated: 0 }));
expectType<string | true | undefined>()(a.option({ implicit: true }));
expectType<string | boolean | undefined>()(a.option({ implicit: true, takesNext: true, negated: false }));
expectType<number | true>()(a.option({ type: a.integer(), implicit: true, default: 1 }));
expectType<number | true | undefined>()(a.option({ type: a.integer(), implicit: true, validate: (port) => port > 0 }));
expectType<boolean | undefined>()(a.option({ type: a.boolean(), implicit: true }));
expectType<boolean>()(a.option({ type: a.boolean(), implicit: true, default: false }));
expectType<boolean | "inline" | undefined>()(a.option({ type: a.choice(true, false, "inline") }));
// @ts-expect-error: only `true` may stand beside the type
a.option({ type: a.choice("auto", "never"), implicit: "always" });
expectType<string[] | false>()(a.list({ negated: false }));
expectType<string[]>()(a.list({ negated: [] }));
expectType<string[]>()(a.list({} as a.ListSettings));
expectType<number | undefined>()(a.option<number>({ type: a.integer() }));
expectType<Map<string, number>>()(a.map({ type: a.integer(), implicit: 1 }));
expectType<string>()(a.positional({ env: ["A", "B"], secret: true, help: { en: "Who", fr: "Qui" } }));
expectType<{ db: string }>()(a.contextOf<{ db: string }>(new Add()));
a.option({
  validate: async (name) => name.length > 1,
  complete: async (prefix) => [prefix, { value: "a", help: "b" }],
});
void a.run(Tool, [], { exit: false, stdout: { write() {} }, stderr: process.stderr, context: 1 });
export class Wrapped {
  static command = a.command({ around: (wrapped: Wrapped, next) => (wrapped.dry ? 0 : next().finally(() => {})) });
  dry = a.flag();
}
// @ts-expect-error: not of the map's type
a.map({ type: a.integer(), implicit: "1" });
// @ts-expect-error: it may be undefined
export const clean: boolean = a.flag({ optional: true });
// @ts-expect-error: it may be false
export const path: string = a.option({ required: true, negated: false });

const formats = a.choice("png", "jpeg");
expectType<"png" | "jpeg">()(a.option({ type: formats, default: () => "png" }));
expectType<("png" | "jpeg")[]>()(a.list({ type: formats, default: () => ["png"] }));
expectType<1 | 2>()(a.positional({ type: a.choice(1, 2), default: () => 1 }));
// @ts-expect-error: a function's result must be a member too
a.option({ type: formats, default: () => "gif" });
// @ts-expect-error: not a member
a.option({ type: a.choice("png", "jpeg"), default: "gif" });
// @ts-expect-error: a number needs a type
a.option({ default: 1 });
// @ts-expect-error: an annotation does not convert
export const port: number = a.option({ required: true });
// @ts-expect-error: a flag has no such setting
a.flag({ required: true });
// @ts-expect-error: a positional has no name
a.positional({ short: "x" });
// @ts-expect-error: no such subcommand
a.subcommand({ add: Add }, { default: "remove" });
// @ts-expect-error: no such message
a.defineMessages({ unknownComand: "?" });
// @ts-expect-error: no such field
a.sourceOf(new Tool(), "nope");
// @ts-expect-error: the wrong type of value
a.unparse(Tool, { jobs: "2" });
// @ts-expect-error: no such preset
a.command({ syntax: "gnu" });
