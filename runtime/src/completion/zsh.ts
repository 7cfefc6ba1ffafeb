import { bourneWalker, quote } from "./bourne.js";
import type { Tables } from "./tables.js";

export function zshScript(tables: Tables, program: string, id: string): string {
  return `#compdef ${program}
# Completions for zsh, written by argwise.

${bourneWalker(tables, program, id, "zsh")}

${id}() {
  local prefix='' paths='' current=\${(Q)PREFIX} result=1 at
  local -a names helps described
  if [[ -n $compstate[quote] ]]; then current=$PREFIX; fi
  ${id}_walk "\${(@Q)words[1,CURRENT-1]}" "$current"
  if [[ -n $prefix ]]; then compset -P "\${(b)prefix}" || compset -P "\${(b)\${(q)prefix}}"; fi
  for ((at = 1; at <= $#names; at++)); do
    described+=("\${\${names[at]//\\\\/\\\\\\\\}//:/\\\\:}\${helps[at]:+:\${helps[at]//\\\\/\\\\\\\\}}")
  done
  if (($#described)); then _describe ${quote(program.replaceAll("%", "%%"))} described && result=0; fi
  case $paths in
    files) _files && result=0 ;;
    directories) _files -/ && result=0 ;;
  esac
  return result
}

compdef ${id} ${quote(program)}
# From $fpath, this file is loaded by the first Tab, which it must answer too.
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then ${id} "$@"; fi
`;
}
