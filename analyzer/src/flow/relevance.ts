import type { SourceFile } from "../api.js";
import type { Evaluation } from "../evaluate/env.js";
import { calleeName, isClass, isFunction, programOf, stringIn, writtenName, type Node } from "../syntax/nodes.js";
import { addTo, outlineOf, useOf, type Outline } from "../syntax/outline.js";
import type { Binding } from "../syntax/scopes.js";
import { walk } from "../syntax/children.js";
import { mentionsOfCopies } from "./copies.js";
import type { FlowLibrary } from "./frame.js";

/** A library's reader, and the test of a file's text that tells where it may be used. */
export interface Participant {
  reader: FlowLibrary;
  prefilter: RegExp;
  packages: readonly string[];
}

const IMPORT =
  /\b(export\s*(?:\*|\{[^{}]*\})\s*from|__exportStar\(require|from|import|require)[\s(]*["']([^"'\n]+)["']/g;

/** A library's error class is for handlers, and a mention of it is no sign of a declaration. */
export function isErrorName(name: string | undefined): boolean {
  return !!name?.endsWith("Error");
}

/** Tells which code may declare something, so that the rest need not be run in full. */
export class Relevance {
  readonly #evaluation: Evaluation;
  readonly #participants: readonly Participant[];
  readonly #marks = new Map<SourceFile, Marks>();
  readonly #texts = new Map<string, true | string>();
  /** The greatest depth at which a file is known to lead nowhere. */
  readonly #searched = new Map<string, number>();

  constructor(evaluation: Evaluation, participants: readonly Participant[]) {
    this.#evaluation = evaluation;
    this.#participants = participants;
  }

  /** The libraries that a file may use. */
  librariesIn(file: SourceFile): readonly FlowLibrary[] {
    return this.#marksIn(file).libraries;
  }

  /** Whether some code holds a declaring call, or mentions a library, a handle, or a function of its file that does. */
  has(node: Node, file: SourceFile): boolean {
    const { declaring, mentioning } = this.#marksIn(file);
    return declaring.has(node) || mentioning.has(node);
  }

  /** The same, without the code that only mentions a handle, as a handler does. */
  mayDeclare(node: Node, file: SourceFile): boolean {
    return this.#marksIn(file).declaring.has(node);
  }

  /** Whether a node is a call with the name of one that declares something. */
  isDeclaring(node: Node, file: SourceFile): boolean {
    const name = node.type === "CallExpression" ? calleeName(node) : undefined;
    return name !== undefined && this.librariesIn(file).some(({ declares }) => declares?.test(name));
  }

  /** Whether some code holds such a call. */
  hasDeclaringCall(code: Node, file: SourceFile): boolean {
    let found = false;
    walk(code, (node) => this.has(node, file) && !(found ||= this.isDeclaring(node, file)));
    return found;
  }

  /** Notes that a variable holds a handle. */
  add(binding: Binding, file: SourceFile): void {
    this.#marksIn(file).addVariable(binding);
  }

  /** Whether a file's text may declare something, or that of a file within `depth` imports. Re-exports count as none. */
  leadsToLibrary(path: string, depth: number): boolean {
    const { loader } = this.#evaluation;
    let text = this.#texts.get(path);
    if (text === undefined) {
      const read = /\.json$/i.test(path) ? "" : (loader.readText?.(path) ?? loader.load(path)?.text ?? "");
      this.#texts.set(path, (text = this.#participants.some(({ prefilter }) => prefilter.test(read)) || read));
    }
    if (text === true) return true;
    if ((this.#searched.get(path) ?? -1) >= depth) return false;
    this.#searched.set(path, depth);
    for (const [, keyword = "", specifier = ""] of text.matchAll(IMPORT)) {
      const left = keyword.includes("export") ? depth : depth - 1;
      const next = left >= 0 && !specifier.startsWith("node:") ? loader.resolve(specifier, path) : undefined;
      if (next === undefined || !this.leadsToLibrary(next, left)) continue;
      this.#texts.set(path, true);
      return true;
    }
    return false;
  }

  #marksIn(file: SourceFile): Marks {
    let marks = this.#marks.get(file);
    if (!marks) {
      const matching = this.#participants.filter(({ prefilter }) => prefilter.test(file.text));
      this.#marks.set(file, (marks = new Marks(file, matching, this.#evaluation)));
    }
    return marks;
  }
}

/** The relevant nodes of one file. Whatever holds a relevant node is relevant too. */
class Marks {
  readonly declaring = new Set<Node>();
  readonly mentioning = new Set<Node>();
  readonly libraries: readonly FlowLibrary[];
  readonly #outline: Outline;
  readonly #variables = new Set<Binding>();
  #callsByName: Map<string | undefined, Node[]> | undefined;

  constructor(file: SourceFile, participants: readonly Participant[], { copiesIn }: Evaluation) {
    const libraries = participants.map(({ reader }) => reader);
    const packages = participants.flatMap((each) => each.packages);
    this.libraries = libraries;
    this.#outline = outlineOf(file);
    if (libraries.length === 0) return;
    const isLibrary = (specifier = ""): boolean =>
      packages.some((name) => specifier === name || specifier.startsWith(`${name}/`));
    const isDeclaring = (name = ""): boolean => libraries.some(({ declares }) => declares?.test(name));
    // A function that declares may be imported under another name, and from a module that has other uses.
    const imports = programOf(file).body.flatMap((node): Node[] => {
      if (node.type !== "ImportDeclaration") return [];
      if (isLibrary(node.source.value)) return node.specifiers;
      return node.specifiers.filter(
        (each) => each.type === "ImportSpecifier" && isDeclaring(writtenName(each.imported)),
      );
    });
    const seeds: Node[] = [...mentionsOfCopies(copiesIn(file)?.keys() ?? [], this.#outline)];
    for (const call of this.#outline.calls) {
      const name = calleeName(call) ?? "";
      if (isDeclaring(name)) seeds.push(call);
      if (!name.endsWith("require")) continue;
      let holder = useOf(call, this.#outline).parent;
      while (holder?.type === "CallExpression" || holder?.type === "MemberExpression")
        holder = useOf(holder, this.#outline).parent;
      const pattern = holder?.type === "VariableDeclarator" ? holder.id : undefined;
      if (isLibrary(stringIn(call.arguments[0]))) {
        seeds.push(call);
        if (pattern) imports.push(pattern);
      } else if (pattern?.type === "ObjectPattern") {
        imports.push(
          ...pattern.properties.filter((each) => each.type === "Property" && isDeclaring(writtenName(each.key))),
        );
      }
    }
    for (const pattern of imports) walk(pattern, (id) => void seeds.push(...this.#mentionsOf(id)));
    this.#add(seeds.filter((seed) => !isErrorName(this.#nameAt(seed))));
  }

  addVariable(binding: Binding): void {
    if (this.#variables.has(binding)) return;
    this.#variables.add(binding);
    for (const reference of binding.references) {
      let node: Node | undefined = reference;
      for (; node && !this.mentioning.has(node); node = this.#outline.parents.get(node)) this.mentioning.add(node);
    }
  }

  /** The name of a variable, or of the member that is read from it. */
  #nameAt(mention: Node): string | undefined {
    const { parent } = useOf(mention, this.#outline);
    return parent?.type === "MemberExpression" ? writtenName(parent.property, parent.computed) : writtenName(mention);
  }

  #add(queue: Node[]): void {
    for (const start of queue) {
      for (
        let node: Node | undefined = start;
        node && !this.declaring.has(node);
        node = this.#outline.parents.get(node)
      ) {
        this.declaring.add(node);
        if (isFunction(node) || isClass(node)) for (const user of this.#usersOf(node)) queue.push(user);
      }
    }
  }

  /** The mentions of a function or class by its name, and the calls of a method's name. */
  #usersOf(node: Node & { id?: Node | null }): readonly Node[] {
    const holder = useOf(node, this.#outline).parent;
    if (holder?.type === "VariableDeclarator") return this.#mentionsOf(holder.id);
    const target = holder?.type === "AssignmentExpression" && holder.left.type === "MemberExpression" && holder.left;
    const key = target ? target.property : holder && "key" in holder ? holder.key : undefined;
    const name = key && writtenName(key);
    if (name === undefined) return node.id ? this.#mentionsOf(node.id) : [];
    if (!this.#callsByName) {
      this.#callsByName = new Map();
      for (const call of this.#outline.calls) addTo(this.#callsByName, calleeName(call), call);
    }
    return this.#callsByName.get(name) ?? [];
  }

  #mentionsOf(id: Node): readonly Node[] {
    return this.#outline.bindings.get(id)?.references ?? [];
  }
}
