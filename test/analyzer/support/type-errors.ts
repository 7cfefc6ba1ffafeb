import { fileURLToPath } from "node:url";
import ts from "typescript";

const root = fileURLToPath(new URL("../../..", import.meta.url));

/** Type-checks many small projects in one program. Gives each project's errors, as their codes and messages. */
export function typeErrorsOf(projects) {
  const folderOf = (at) => `${root.replaceAll("\\", "/")}in-memory/${at}`;
  const texts = new Map(
    projects.flatMap((files, at) => Object.entries(files).map(([path, text]) => [folderOf(at) + path, text])),
  );
  const options = {
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.Preserve,
    lib: ["lib.es2023.d.ts"],
    types: ["node"],
    strict: true,
    noUnusedLocals: true,
    skipLibCheck: true,
    paths: { argwise: [`${root}runtime/src/index.ts`] },
  };
  const disk = ts.createCompilerHost(options);
  const host = {
    ...disk,
    getCurrentDirectory: () => root,
    directoryExists: (path) => path.includes("in-memory") || disk.directoryExists(path),
    fileExists: (path) => texts.has(path) || disk.fileExists(path),
    getSourceFile: (path, version) =>
      texts.has(path) ? ts.createSourceFile(path, texts.get(path), version) : disk.getSourceFile(path, version),
  };
  const program = ts.createProgram([...texts.keys()], options, host);
  return projects.map((files, at) =>
    Object.keys(files).flatMap((path) => {
      const file = program.getSourceFile(folderOf(at) + path);
      const errors = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
      return errors.map(({ code, messageText }) => `TS${code}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`);
    }),
  );
}
