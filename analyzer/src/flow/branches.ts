import type { Branch } from "../evaluate/value.js";

export type { Branch };

/** Whether code in `branch` has surely run when code in `inner` does. Two unrelated conditions may never both hold. */
export function covers(branch: Branch | undefined, inner: Branch | undefined): boolean {
  while (inner && inner !== branch) inner = inner.outer;
  return inner === branch;
}

/** The sets of declarations that are sure to be made together. */
export function* variantsOf<T extends { branch: Branch | undefined }>(all: readonly T[]): Generator<T[]> {
  const innermost = new Set(all.map(({ branch }) => branch));
  for (const branch of [...innermost]) {
    for (let at = branch; at; at = at.outer) innermost.delete(at.outer);
  }
  for (const inner of innermost) yield all.filter(({ branch }) => covers(branch, inner));
}
