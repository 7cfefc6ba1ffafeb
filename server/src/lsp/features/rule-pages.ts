import { rules } from "@argwise/analyzer";
import { readFileSync } from "node:fs";
import { ErrorCodes, MessageType, ResponseError } from "vscode-languageserver";
import { URI } from "vscode-uri";
import { explanationOf, rulePage } from "../../manual.js";
import { showMessage } from "../messages.js";
import type { Session } from "../session.js";

/** The command that opens a rule's page. It takes the rule's id. */
export const EXPLAIN_RULE = "argwise.explainRule";

/** Where the page of a rule is, in the installed package. */
export function rulePageUri(id: string): string {
  return URI.file(rulePage(id)).toString();
}

/** The text of the rule's page at a URI. Some clients ask the server for every document that it has them show. */
export function rulePageAt(uri: string): string | undefined {
  const rule = rules.find(({ id }) => rulePageUri(id) === uri);
  return rule && readFileSync(rulePage(rule.id), "utf8");
}

/** Opens a rule's page, or shows it as a message in a client that cannot open it. */
export async function explainRule({ connection, client }: Session, given: unknown): Promise<{ text: string }> {
  const rule = rules.find(({ id }) => id === given);
  if (!rule) throw new ResponseError(ErrorCodes.InvalidParams, `There is no rule ${JSON.stringify(given)}.`);
  const text = explanationOf(rule.id);
  const shown =
    client.window?.showDocument?.support &&
    (await connection.window.showDocument({ uri: rulePageUri(rule.id), takeFocus: true })).success;
  if (!shown) showMessage(connection, MessageType.Info, text);
  return { text };
}
