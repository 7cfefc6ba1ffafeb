#!/usr/bin/env node
import { createConnection } from "vscode-languageserver/node";
import { version } from "../../package.json";
import { manualPage } from "../manual.js";
import { Lifecycle } from "./lifecycle.js";
import { serve } from "./server.js";

const USAGE = `Usage: argwise-language-server --stdio | --node-ipc | --socket=<port> | --pipe=<name>

An editor starts this program. To check files from a terminal, use argwise-check.
Set-up: ${manualPage("editors")}`;

const words = process.argv.slice(2);
if (words.includes("--version")) console.log(version);
else if (words.includes("--help") || words.includes("-h")) console.log(USAGE);
else if (words.some((word) => /^--(stdio$|node-ipc$|(socket|pipe)(=|$))/.test(word))) {
  const lifecycle = new Lifecycle();
  const connection = createConnection({ messageStrategy: lifecycle });
  // Every result is computed afresh from the documents, so a failure leaves nothing broken behind it.
  process.on("uncaughtException", (error) => {
    try {
      connection.console.error(error.stack ?? String(error));
    } catch {
      process.exit(1);
    }
  });
  serve(connection, lifecycle, version);
} else {
  console.error(USAGE);
  process.exitCode = 2;
}
