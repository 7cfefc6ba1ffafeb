import { rules, type Finding } from "@argwise/analyzer";

const FIXABLE = new Set(rules.filter(({ fixable }) => fixable).map(({ id }) => id));

/** Whether `--fix` would apply to a finding. The fixes of a rule that has no automatic one are not worked out. */
export function hasAutomaticFix(finding: Finding): boolean {
  return FIXABLE.has(finding.rule) && finding.fixes.some(({ automatic }) => automatic);
}
