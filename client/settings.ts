import { rules } from "@argwise/analyzer";
import { defaultSeverity, SEVERITIES, type Assist } from "../server/src/lsp/settings.js";

const ASSISTS: Record<Assist, string> = {
  hover: "Show a command's help, an option's facts and a command line's values on hover.",
  codeLens: "Show **Preview help** and **Try a command line** above each command.",
  inlayHints: "Show the flag (`--dry-run`), key or position that an option gets without it being written.",
  completion: "Complete commands, options and choices in command lines, and names and catalog keys in settings.",
  definition: "Go to the declaration from a name in a setting, and from a word of a command line.",
  references: "Find an option or subcommand in settings, examples, docs, scripts and the code that reads it.",
  rename: "Rename an option or subcommand in all those places. When this is off, a rename changes only code.",
  outline: "List a file's commands and options in the outline.",
};

const toggle = (markdownDescription: string, value: boolean): object => ({
  type: "boolean",
  default: value,
  scope: "resource",
  markdownDescription,
});

/** `contributes.configuration` in package.json. `npm run settings` writes it there. */
export const configuration = [
  {
    title: "General",
    properties: {
      "argwise.deferToEslint": toggle(
        "Leave findings to the ESLint extension, so that each shows once. The assists, and the fixes that edit another file, stay.",
        false,
      ),
      "argwise.trace.server": {
        type: "string",
        enum: ["off", "messages", "verbose"],
        default: "off",
        scope: "window",
        description: "Log the messages between VS Code and the server.",
      },
    },
  },
  {
    title: "Assists",
    properties: Object.fromEntries(
      Object.entries(ASSISTS).map(([name, description]) => [`argwise.assists.${name}`, toggle(description, true)]),
    ),
  },
  {
    title: "Rules",
    properties: Object.fromEntries(
      rules.map((rule) => [
        `argwise.rules.${rule.id}`,
        {
          type: "string",
          enum: SEVERITIES,
          default: defaultSeverity(rule),
          scope: "resource",
          markdownDescription: `${rule.description}. [Details](command:argwise.explainRule?${encodeURIComponent(JSON.stringify([rule.id]))})`,
        },
      ]),
    ),
  },
];
