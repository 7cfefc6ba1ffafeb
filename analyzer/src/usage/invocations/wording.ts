// What the words around a command line say about it. Only English is understood.

const HISTORY_TOPIC =
  /\b(release notes|(release|version) history|breaking changes?|what's new|migrati(ng|on) (from|guide|to v?\d)|upgrad(ing|e) (from|guide|to v?\d))/i;
const HISTORY_TITLE = /^(change ?log|history|changes|migrating|upgrading)$/i;
const PAST =
  /\b(no longer|(was|were|been|is|are|now) (removed|renamed|dropped|gone)|renamed|deprecated|instead of|in favou?r of|formerly|previously|used to be|replace[sd]|(there is|there's) no|(does not|doesn't) exist)\b/i;
const MEANT_TO_FAIL = /\b(errors?|fails?|wrong|bad|invalid|incorrect|before|old|don't|not work|typo)\b|[❌✗✘]/i;
const ERROR_OUTPUT = /\b(error|unknown|invalid|unexpected|missing|required|expected|usage|did you mean|not)\b/i;

/** Words of a sentence that no command line has. */
const PROSE =
  /^(is|are|was|were|has|have|had|will|would|can|cannot|could|should|must|does|did|not|the|an|and|or|of|that|which|this|you|your|it|its|by|failed|finished|exited|requires|needs|supports|uses)$|^[a-z]+[.,:!?]$/i;
/** Words that a program's output has after its name, as in "tool listening on port 80". */
const REPORT = /^(on|in|at|to|for|with|from|ready|done|version|[a-z]{4,}(ed|ing)|[A-Z][a-z]+)$/;
const VERSION = /^v?\d+(\.(\d+|x))+|^v\d+$/;
/** Words that stand for something which the reader chooses. */
const STAND_IN =
  /^([A-Z][A-Z\d_-]*|(sub)?commands?|cmd|options?|flags?|args?|arguments?|(my|your|some)[-_A-Z].*|x{3,})$/;

/** Whether old command lines are expected under a heading. */
export function isHistoryHeading(heading: string): boolean {
  return HISTORY_TOPIC.test(heading) || HISTORY_TITLE.test(heading.replace(/^\P{L}+|\P{L}+$/gu, ""));
}

/** Whether the sentence around a mention says that it is of an earlier version, or does not exist. */
export function tellsOfThePast(before: string, after: string): boolean {
  const boundary = /[.!?]\s/;
  return PAST.test(`${before.slice(-300).split(boundary).at(-1)} ${after.slice(0, 300).split(boundary)[0]}`);
}

/** Whether a comment on a line says that it is an example of a mistake. */
export function isMeantToFail(comment: string): boolean {
  const label = comment.trim().split(/\s+/).slice(0, 3).join(" ");
  return PAST.test(comment) || (MEANT_TO_FAIL.test(label) && !/-disable/.test(comment));
}

/** Whether the output in a transcript is the parser's complaint, about `word` if there is one. */
export function showsRefusal(output: string, word: string | undefined): boolean {
  return ERROR_OUTPUT.test(output) && (word === undefined || output.includes(word.replace(/^-+/, "")));
}

export function isProse(word: string): boolean {
  return PROSE.test(word);
}

export function isReport(word: string): boolean {
  return REPORT.test(word);
}

/** Whether a sentence goes on with something to type. */
export function leadsToCommand(before: string): boolean {
  return /\b(run|running|try|use|using|with|via):? +$/i.test(before.slice(-20));
}

export function isVersion(word: string): boolean {
  return VERSION.test(word);
}

export function isStandIn(word: string): boolean {
  return STAND_IN.test(word);
}
