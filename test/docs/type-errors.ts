import { relative } from "node:path";
import ts from "typescript";

const options = {
  strict: true,
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  skipLibCheck: true,
  noEmit: true,
  allowImportingTsExtensions: true,
  resolveJsonModule: true,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.NodeNext,
  moduleDetection: ts.ModuleDetectionKind.Force,
  lib: ["lib.es2023.d.ts"],
  types: ["node"],
};

/** Checks sources, by the paths that they would have, against the built packages as a user's project would. */
export function typeErrors(sources) {
  const host = ts.createCompilerHost(options);
  const { readFile, fileExists } = host;
  host.readFile = (path) => sources[path] ?? readFile(path);
  host.fileExists = (path) => path in sources || fileExists(path);
  return ts
    .getPreEmitDiagnostics(ts.createProgram(Object.keys(sources), options, host))
    .map(({ file, start, messageText }) => {
      const place = file ? `${relative(".", file.fileName)}:${file.getLineAndCharacterOfPosition(start).line + 1}` : "";
      return `${place} ${ts.flattenDiagnosticMessageText(messageText, "\n")}`;
    });
}
