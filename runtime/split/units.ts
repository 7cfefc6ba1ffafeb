import ts from "typescript";

/** A top-level declaration of a bundle. */
export interface Unit {
  name: string;
  start: number;
  end: number;
  /** For a function declaration: where its statements start. */
  body: number | undefined;
  /** The names that it reads or writes, which take in every other unit that it needs. */
  mentions: Set<string>;
}

export interface Bundle {
  text: string;
  units: Unit[];
  /** The closing `export { … }`. */
  exports: Omit<Unit, "name" | "body">;
  /** The variables that are assigned after their declaration. */
  mutable: Set<string>;
}

/** Reads an unminified bundle of esbuild's, in which no local name hides a top-level one. */
export function readBundle(text: string): Bundle {
  const file = ts.createSourceFile("bundle.js", text, ts.ScriptTarget.Latest, true);
  const mutable = new Set<string>();
  const extentOf = (statement: ts.Node): Bundle["exports"] => {
    const mentions = new Set<string>();
    const visit = (node: ts.Node): void => {
      if (ts.isIdentifier(node) && !isKey(node)) {
        mentions.add(node.text);
        if (isAssigned(node)) mutable.add(node.text);
      }
      node.forEachChild(visit);
    };
    visit(statement);
    return { start: statement.getStart(), end: statement.end, mentions };
  };
  const units = file.statements.slice(0, -1).flatMap((statement) => {
    const body = ts.isFunctionDeclaration(statement) ? statement.body!.statements.pos : undefined;
    const extent = extentOf(statement);
    return namesOf(statement).map((name) => ({ name, body, ...extent }));
  });
  return { text, units, exports: extentOf(file.statements.at(-1)!), mutable };
}

function namesOf(node: ts.Node): string[] {
  if (ts.isIdentifier(node)) return [node.text];
  if (ts.isVariableStatement(node)) return node.declarationList.declarations.flatMap(namesOf);
  if (ts.isObjectBindingPattern(node) || ts.isArrayBindingPattern(node)) return [...node.elements].flatMap(namesOf);
  if (ts.isFunctionDeclaration(node) || ts.isVariableDeclaration(node) || ts.isBindingElement(node))
    return namesOf(node.name!);
  throw new Error(`The top level of the runtime may only declare, but it has: ${node.getText()}`);
}

function isKey(node: ts.Identifier): boolean {
  const { parent } = node;
  const hasKey = ts.isPropertyAccessExpression(parent) || ts.isPropertyAssignment(parent) || ts.isClassElement(parent);
  return hasKey && parent.name === node;
}

function isAssigned(node: ts.Identifier): boolean {
  const { parent } = node;
  if (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent))
    return parent.operator === ts.SyntaxKind.PlusPlusToken || parent.operator === ts.SyntaxKind.MinusMinusToken;
  if (!ts.isBinaryExpression(parent) || parent.left !== node) return false;
  const { kind } = parent.operatorToken;
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}

/** The text with some ranges replaced. They must not overlap. */
export function edited(text: string, edits: readonly (readonly [start: number, end: number, text: string])[]): string {
  return edits
    .toSorted((a, b) => b[0] - a[0])
    .reduce((result, [start, end, piece]) => result.slice(0, start) + piece + result.slice(end), text);
}
