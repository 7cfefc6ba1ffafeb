import { rules } from "@argwise/analyzer";
import { defaultSeverity, SEVERITIES, type Assist } from "../server/src/lsp/settings.js";

const ASSISTS: Record<Assist, string> = {
  hover: "Show a class's `--help`, a field's spellings and an example's values on hover.",
  codeLens: "Show **Preview help** and **Try a command line** above each class.",
  inlayHints: "Show inferred names (`--dry-run`) and positions beside fields.",
  completion: "Complete short names, field names, catalog keys, placeholders and the options in examples.",
  definition: "Go to a field from its name in a string, and from an option in an example.",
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
