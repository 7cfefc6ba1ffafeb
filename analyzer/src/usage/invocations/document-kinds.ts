/** The kinds of file, other than source, in which command lines are written. */
export type DocumentKind = "markdown" | "mdx" | "manifest" | "workflow" | "shell";

const KINDS: [DocumentKind, RegExp][] = [
  ["markdown", /\.(md|markdown)$/i],
  ["mdx", /\.mdx$/i],
  ["manifest", /(^|[\\/])package\.json$/],
  ["workflow", /(^|[\\/])(\.github[\\/]workflows[\\/][^\\/]+|action)\.ya?ml$/],
  ["shell", /\.(ba)?sh$|(^|[\\/])\.husky[\\/][a-z]+-[a-z-]+$/],
];

const PAGE = /\.(mdx?|markdown)$/i;
/** Files that tell of earlier or imagined versions. */
const HISTORY =
  /(^|\/)((change-?logs?|changes|history|news|releases?|release[-_ ]?notes?|whats-?new|migrat(ion|ing)|upgrading|(migrate|upgrade)[-_](from|to|guide))([-_. ][^/]*)?\.\w+$|(\.changes(et)?|change-?logs?|releases|release[-_ ]?notes|news|blog|_?posts|versioned_docs|migrations?|upgrading|adrs?|rfcs?|proposals|plans?)\/)/i;
/** Tests run wrong lines on purpose. */
const TESTS = /(^|\/)_*(tests?|specs?|e2e|fixtures?|mocks?|snapshots?|testdata)_*\/|\.(test|spec|e2e)\.\w+$/i;

/** The kind of document that a path names. Undefined for source, and for any other file. */
export function documentKindOf(path: string): DocumentKind | undefined {
  return KINDS.find(([, pattern]) => pattern.test(path))?.[0];
}

/** Whether the command lines in a file need not work today. `path` starts at the program's package, with `/`. */
export function isExempt(path: string): boolean {
  return TESTS.test(path) || (PAGE.test(path) && HISTORY.test(path));
}

/** The major version that a page is about, if a folder in its path says so, as in `docs/v1/` or `docs/2.x/`. */
export function documentedMajorOf(path: string): string | undefined {
  const [, prefixed, dotted] = /(?:^|\/)(?:(?:@?v|version-)(\d+)(?:\.[\dx]+)*|(\d+)(?:\.[\dx]+)+)\//.exec(path) ?? [];
  return PAGE.test(path) ? (prefixed ?? dotted) : undefined;
}
