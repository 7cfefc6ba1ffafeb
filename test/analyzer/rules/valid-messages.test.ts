import { snippetsFor } from "../support/snippets.js";

const { finds, fixes } = snippetsFor("valid-messages");

describe("valid-messages", () => {
  it("changes a key to the nearest, or removes the entry", () => {
    fixes(`defineMessages({ «unknownComand»: "Quoi ?" });`, {
      'Change it to "unknownCommand"': `defineMessages({ unknownCommand: "Quoi ?" });`,
      "Remove the entry": `defineMessages({});`,
    });
  });

  it("marks a placeholder inside its string, past escapes", () => {
    fixes(String.raw`defineMessages({ missingValue: 'L\'option \u{1F680} {«opiton»}' });`, {
      "Change it to {option}": String.raw`defineMessages({ missingValue: 'L\'option \u{1F680} {option}' });`,
    });
  });

  it("fills an empty template with English", () => {
    fixes(`defineMessages({ missingOption: «""» });`, {
      "Insert the English message": `defineMessages({ missingOption: "Missing option {option}." });`,
    });
  });

  it("reports an entry once, however many commands use the catalog", () => {
    for (const wrap of [(it) => `defineMessages(${it})`, (it) => it]) {
      finds(`const words = ${wrap(`{ ...defaultMessages, «nope»: "x" }`)};
        class A { static command = command({ messages: words }); }
        class B { static command = command({ locales: { fr: { ...words } } }); }`);
    }
  });

  it("marks the use of a JSON catalog, and leaves one that another file defines to that file", () => {
    const files = { "fr.json": `{ "nope": "x" }`, "de.ts": `export default defineMessages({ nope: "x" });` };
    const imports = `import fr from "./fr.json"; import de from "./de.js";`;
    finds(`${imports} defineMessages(«fr»); defineMessages({ ...de });`, { files });
    finds(`${imports} class A { static command = command({ messages: { ...defaultMessages, «...fr» } }); }`, { files });
  });

  it("allows functions, and templates that leave a placeholder out", () => {
    finds(`defineMessages({ tooFewValues: ({ min }) => \`\${min}\`, missingOption: "Option manquante" });`);
  });

  it("offers the nearest key also when a spread brings it, but never writes a key twice", () => {
    fixes(`defineMessages({ ...defaultMessages, «unknownOptoin»: "x" });`, {
      'Change it to "unknownOption"': `defineMessages({ ...defaultMessages, unknownOption: "x" });`,
      "Remove the entry": `defineMessages({ ...defaultMessages });`,
    });
    fixes(`defineMessages({ ...defaultMessages, unknownOption: "x", «unknownOptoin»: "y" });`, {
      "Remove the entry": `defineMessages({ ...defaultMessages, unknownOption: "x" });`,
    });
  });

  it("checks a catalog that a parsing function is given, once", () => {
    finds(`class A { v = flag(); } parse(A, [], { messages: { ...defaultMessages, «nope»: "x" } });`);
    finds(`const messages = defineMessages({ ...defaultMessages, «nope»: "x" });
      class A { v = flag(); } parse(A, [], { messages }); parseOrExit(A, [], { messages });`);
  });
});
