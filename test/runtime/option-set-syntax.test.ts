import fc from "fast-check";
import assert from "node:assert/strict";
import { callsOf } from "./option-set-calls.js";

const missing = (option) => ({ code: "missingValue", option });
const unknown = (option) => ({ code: "unknownOption", option });
const v = ["v", true];
const x = ["x", true];

/** Each case is a title, a line, and what comes of it. */
function test(cases, syntax = undefined, more = undefined) {
  for (const [title, line, ...expected] of cases)
    it(title, () => assert.deepEqual(callsOf(line, syntax, more), expected));
}

describe("OptionSet, as Mono.Options does,", () => {
  // prettier-ignore
  test([
    ["takes any prefix before any name", "--v /v -help /?", v, v, ["h", true], ["h", true]],
    ["joins a value with = or :, and cuts only there", "-name=a:b /n:c=d --name=", ["n", "a:b"], ["n", "c=d"], ["n", ""]],
    ["takes any next word as a required value", "-f -v /name --name=x", ["f", "-v"], ["n", "--name=x"]],
    ["takes an optional value only from the same word", "--color on /color:off", ["color", undefined], ["color", "off"], "on"],
    ["turns a flag on and off", "-v+ --v- /help-", v, ["v", false], ["h", false]],
    ["drops a value on a flag", "-v=false -v-=1", v, ["v", false]],
    ["gives a suffixed option its own word, or no value", "--color+ --color- -f+", ["color", "--color+"], ["color", undefined], ["f", "-f+"]],
    ["bundles flags, and one option with its value", "-xvfin -vf out", x, v, ["f", "in"], v, ["f", "out"]],
    ["tries the whole name before a bundle", "-help -name A -nam", ["h", true], ["n", "A"], ["n", "am"]],
    ["bundles only after a single dash", "/xv --xv", "/xv", "--xv"],
    ["keeps a separator within a bundle", "-vf=a", v, ["f", "=a"]],
    ["refuses a suffix within a bundle", "-vx+", v, x, unknown("-+")],
    ["refuses an unknown letter after a known one", "-vq", v, unknown("-q")],
    ["returns unknown options and other words in order", "a --Name -qv - -5 /tmp/x --z=1", "a", "--Name", "-qv", "-", "-5", "/tmp/x", "--z=1"],
    ["drops every --", "-v -- -x -- a", v, "-x", "a"],
    ["never takes -- as a value", "-f -- a", missing("-f")],
    ["misses a value at the end", "-v /name", v, missing("/name")],
    ["cuts a pair at its first separator", "-DA:b=c --map=k=v:w", ["D", "A", "b=c"], ["m", "k", "v:w"]],
    ["leaves gaps in an optional pair", "-D -DA b", ["D", undefined, undefined], ["D", "A", undefined], "b"],
    ["gathers a required pair from several words", "-m k v=w /map:k -v -m k=v", ["m", "k", "v=w"], ["m", "k", "-v"], ["m", "k", "v"]],
    ["misses half a pair", "--map k", missing("--map")],
    ["cuts at the prototype's own separators", "-eA-->b -e c=d=>e", ["e", "A", "b"], ["e", "c=d", "e"]],
    ["gathers three values", "-t a,b c,d", ["t", "a", "b", "c,d"]],
    ["cuts no word after {}", "-w a=b c:d", ["w", "a=b", "c:d"]],
  ]);
  // prettier-ignore
  test([
    ["gives <> the other words, in their turn", "a -v --z -- -x", ["<>", "a"], v, ["<>", "--z"], ["<>", "-x"]],
    ["prefers a declared name to a suffix", "-v+ -v-", ["v+", true], ["v", false]],
  ], undefined, ["<>", "v+"]);
});

describe("OptionSet, unlike Mono.Options,", () => {
  // prettier-ignore
  test([
    ["keeps a line end in a joined value", ["--name=a\nb"], ["n", "a\nb"]],
    ["never calls a handler without its required value", "-f-", missing("-f-")],
    ["does not forget an option that -- cuts off", "-f -- a", missing("-f")],
  ], undefined, ["<>"]);
});

describe("OptionSet with a syntax", () => {
  test([["ignores letter case", "-V /NAME:A", v, ["n", "A"]]], { ignoreCase: true });
  test([["refuses unknown options", "a -5 --zed", unknown("--zed")]], { unknown: "error" });
  test([["takes no option as a value", "-f -5 -f -v", ["f", "-5"], missing("-f")]], { greedyValues: false });
  test([["stops at the first other word", "-v run -x -- a", v, "run", "-x", "--", "a"]], { interspersed: false });
  test([["has no end word", "-- -v", v, "--"]], { endOfOptions: false });
  test([["reads a flag's value", "-v=no -x false", ["v", false], ["x", false]]], {
    flagSeparators: true,
    flagValues: true,
  });
  test([["has no suffixes", "--v-", "--v-"]], { flagSuffixes: false });
  test([["has prefixes of its own", "+v ++help -x", v, ["h", true], "-x"]], {
    shortPrefixes: ["+"],
    longPrefixes: ["++"],
  });
  test([["has no bundles", "-xv -help", ["h", true], "-xv"]], { bundling: false });
  test([["follows a preset alone", "/v -vf=a --help=no -- --", v, ["f", "a"], ["h", false], "/v", "--"]], "default");
  test([["refuses a flag's value under getopt", "--help=1", { code: "unexpectedValue", option: "--help" }]], "getopt");
  // prettier-ignore
  test([
    ["takes an abbreviation", "--nam a", ["n", "a"]],
    ["refuses an ambiguous one", "--na", { code: "ambiguousOption", option: "--na" }],
  ], { abbreviations: true }, ["nap"]);

  it("throws nothing but OptionError, whatever the words", () => {
    const pieces = fc.array(fc.constantFrom(..."-/=:+,vxnfDemtwq<> \n🎉", "--", "name", "=>"), { maxLength: 5 });
    const argv = fc.array(pieces.map((parts) => parts.join("")));
    const syntax = fc.constantFrom(undefined, "default", "getopt", "dotnet", "windows", "single-dash");
    fc.assert(
      fc.property(argv, syntax, (words, preset) => Array.isArray(callsOf(words, preset))),
      { seed: 1, numRuns: 3000 },
    );
  });
});
