/** A program that uses every entry point of the runtime, and no global of Node. It is JavaScript and TypeScript both. */
export const EVERY_ENTRY = `
import { choice, command, flag, formatHelp, integer, option, parse, rest, unparse } from "argwise";
import { checkDeclaration } from "argwise/check";
import { completionScript } from "argwise/completion";
import { toJson } from "argwise/json";
import fr from "argwise/locales/fr";
import { manPage } from "argwise/manual";
import { OptionSet } from "argwise/option-set";

class Resize {
  static command = command({ name: "resize" });
  dryRun = flag();
  width = option({ short: "w", type: integer(), required: true });
  format = option({ type: choice("png", "jpeg"), default: "png" });
  files = rest();
}

async function main() {
  const good = parse(Resize, ["--dry-run", "-w", "0x10", "a.png"]);
  const bad = parse(Resize, ["-w1", "--dry-rnu"], { messages: fr });
  if (good.kind !== "options" || bad.kind !== "errors") throw new Error("parsed wrongly");
  console.log(JSON.stringify({
    json: toJson(Resize, good.options),
    words: unparse(Resize, { width: good.options.width + 1 }),
    errors: bad.errors.map(({ code, message }) => [code, /inconnue/.test(message)]),
    problems: await checkDeclaration(Resize),
    texts: [formatHelp(Resize), await completionScript(Resize, "bash"), await manPage(Resize)].map((text) => /width/.test(text)),
    rest: new OptionSet().add("v", "say more", () => {}).parse(["-v", "x"]),
  }));
}
main().catch((error) => console.log(JSON.stringify(error.stack)));
`;

export const EVERY_ENTRY_PRINTS = {
  json: { dryRun: true, width: 16, format: "png", files: ["a.png"] },
  words: ["--width", "17"],
  errors: [["unknownOption", true]],
  problems: [],
  texts: [true, true, true],
  rest: ["x"],
};
