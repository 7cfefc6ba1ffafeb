import { parse, parseExpression, type ParseError, type ParserPlugin } from "@babel/parser";
import type { TSESTree } from "@typescript-eslint/types";
import type { SourceFile } from "../api.js";
import { limits } from "../limits.js";
import { walk } from "./children.js";

/** A file that cannot be read: it has a syntax error, or is past a limit. */
export class SourceError extends Error {
  override name = "SourceError";
  /** Where the trouble starts in the text. */
  readonly offset: number;
  readonly kind: "syntax" | "limit";

  constructor(message: string, offset: number, kind: "syntax" | "limit" = "syntax") {
    super(message);
    this.kind = kind;
    this.offset = offset;
  }
}

const COMMON: ParserPlugin[] = [
  ["estree", { classFeatures: true }],
  "decorators",
  "decoratorAutoAccessors",
  "deferredImportEvaluation",
  "deprecatedImportAssert",
  "sourcePhaseImports",
];

const FLOW_PRAGMA = /^\s*(?:\/\/|\/?\*+)\s*@(?:no)?flow\b/m;
/** The pragma stands in a file's first comments. */
const PRAGMA_REACH = 2000;

/** Complaints that leave the tree whole, and that are a compiler's to make. */
const TOLERATED = new Set(["UnsupportedParameterDecorator", "VarRedeclaration", "DuplicateExport"]);

/** Parses JavaScript, TypeScript or JSON, as the path's extension says. Throws {@link SourceError}. */
export function parseSource(path: string, source: string): SourceFile {
  const text = source.startsWith("\uFEFF") ? source.slice(1) : source;
  if (text.length > limits.fileSize) {
    throw new SourceError(`The file has more than ${limits.fileSize.toLocaleString("en")} characters.`, 0, "limit");
  }
  try {
    return { path, text, ast: /\.json$/i.test(path) ? parseJson(text) : parseCode(path, text) };
  } catch (error) {
    if (error instanceof RangeError) throw new SourceError("The code is nested too deeply to be parsed.", 0, "limit");
    const { message, pos } = error as Error & { pos?: number };
    throw new SourceError(message.replace(/ \(\d+:\d+\)$/, ""), pos ?? 0);
  }
}

function parseCode(path: string, text: string): TSESTree.Program {
  if (/\.[cm]?jsx?$/i.test(path)) return parseJavaScript(text);
  if (/\.[cm]?tsx$/i.test(path)) return parseWith(text, ["typescript", "jsx"]);
  if (/\.[cm]?ts$/i.test(path)) return parseWith(text, [["typescript", { dts: /\.d\.[cm]?ts$/i.test(path) }]]);
  // An untitled file or a script without an extension may be in any of the languages.
  try {
    return parseWith(text, ["typescript"]);
  } catch {
    return parseWith(text, ["typescript", "jsx"]);
  }
}

/** Flow reads some plain JavaScript differently, so without its pragma it is only the second try. */
function parseJavaScript(text: string): TSESTree.Program {
  const asFlow = (): TSESTree.Program => withoutCasts(parseWith(text, ["jsx", "flow"]));
  if (!FLOW_PRAGMA.test(text.slice(0, PRAGMA_REACH))) return either(() => parseWith(text, ["jsx"]), asFlow);
  // Babel's Flow lacks `value as Type`, which newer Flow shares with TypeScript.
  return either(asFlow, () => parseWith(text, ["typescript", "jsx"]));
}

/** When both fail, the error is that of the first. */
function either(first: () => TSESTree.Program, second: () => TSESTree.Program): TSESTree.Program {
  try {
    return first();
  } catch (error) {
    try {
      return second();
    } catch {
      throw error;
    }
  }
}

/** Flow's `(value: Type)` means what TypeScript's `value as Type` does, and the analyzer knows that one. */
function withoutCasts(program: TSESTree.Program): TSESTree.Program {
  walk(program, (node) => {
    if ((node.type as string) === "TypeCastExpression") Object.assign(node, { type: "TSAsExpression" });
    return true;
  });
  return program;
}

function parseWith(text: string, plugins: ParserPlugin[]): TSESTree.Program {
  const attempt = (sourceType: "module" | "script"): ReturnType<typeof parse> =>
    parse(text, {
      sourceType,
      plugins: [...COMMON, ...plugins],
      ranges: true,
      attachComment: false,
      errorRecovery: true,
      allowReturnOutsideFunction: true,
      allowUndeclaredExports: true,
    });
  let file = attempt("module");
  const error = file.errors?.find(isFatal);
  if (error) {
    // Only sloppy CommonJS needs a second try, for its octal numbers and reserved words.
    if (!/^(Strict|UnexpectedReserved|AwaitBinding)/.test(error.reasonCode)) throw error;
    file = attempt("script");
    if (file.errors?.some(isFatal)) throw error;
  }
  const comments = file.comments?.map(({ type, value, start, end }) => ({
    type: type === "CommentLine" ? "Line" : "Block",
    value,
    range: [start, end],
  }));
  return Object.assign(file.program, { comments }) as unknown as TSESTree.Program;
}

function isFatal(error: ParseError): boolean {
  return !TOLERATED.has(error.reasonCode) && (error as { syntaxPlugin?: string }).syntaxPlugin !== "typescript";
}

function parseJson(text: string): TSESTree.Program {
  const declaration = parseExpression(text, { plugins: ["estree"], ranges: true, attachComment: false });
  const range = [0, text.length];
  const body = [{ type: "ExportDefaultDeclaration", declaration, range }];
  return { type: "Program", sourceType: "module", body, comments: [], range } as unknown as TSESTree.Program;
}
