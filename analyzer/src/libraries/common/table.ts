import type { Member } from "../../evaluate/value.js";
import type { Node } from "../../syntax/nodes.js";
import type { Branch } from "../../flow/branches.js";
import type { DraftFinding } from "../../model/draft-finding.js";
import { repeatedKey } from "./repeated.js";
import {
  settingOf,
  trailInto,
  isComplete,
  type Setting,
  type SourceText,
  type SourceValue,
} from "../../flow/source-value.js";

export interface Row extends Setting {
  branch: Branch | undefined;
}

/** An object whose keys are the names of options or positionals. */
interface Table {
  rows: Row[];
  /** One for each key that an object literal has twice. */
  repeated: DraftFinding[];
  /** There may be more rows. */
  open: boolean;
}

export function tableIn(source: SourceValue | undefined, outer?: Branch): Table {
  const open = !isComplete(source);
  if (source?.value.kind !== "object") return { rows: [], repeated: [], open };
  const { members, replaced } = source.value;
  const trail = trailInto(source);
  const branches = new Map<Node, Branch>();
  const rows = [...members].map(([name, member]): Row => {
    if (member.branch && !branches.has(member.branch)) branches.set(member.branch, { outer });
    // An unknown spread adds options. That it should replace just the one that clashes is too remote to stay silent for.
    const setting = settingOf(name, member, trail, member.presumed?.());
    return { ...setting, branch: member.branch ? branches.get(member.branch) : outer };
  });
  const repeated = replaced.flatMap(([name, earlier]): Table["repeated"] => {
    const later = members.get(name);
    if (!later || earlier.via || later.via) return [];
    const keyOf = (member: Member): SourceText => settingOf(name, member, trail).key;
    return [repeatedKey(keyOf(earlier), keyOf(later))];
  });
  return { rows, repeated, open };
}
