import { bourneWalker, quote } from "./bourne.js";
import type { Tables } from "./tables.js";

export function bashScript(tables: Tables, program: string, id: string): string {
  return `# Completions for bash, written by argwise.

${bourneWalker(tables, program, id, "bash")}

# COMP_WORDS keeps quotes and cuts words at = and :, so the line is read afresh. Nothing in it is expanded.
# Readline replaces only $1, the end of the last word; "kept" is the length of what precedes that.
${id}_split() {
  local line=\${COMP_LINE:0:COMP_POINT} word='' started='' at character
  for ((at = 0; at < \${#line}; at++)); do
    if ((at <= \${#line} - \${#1})); then kept=\${#word}; fi
    character=\${line:at:1}
    if [[ -z $quote && $character == [[:space:]] ]]; then
      if [[ -n $started ]]; then typed+=("$word"); fi
      word='' started=''
      continue
    fi
    started=1
    if [[ $character == "$quote" ]]; then
      quote=''
    elif [[ -z $quote && $character == [\\'\\"] ]]; then
      quote=$character
    elif [[ $character == \\\\ && (-z $quote || ($quote == \\" && \${line:at+1:1} == [\\$\\\`\\"\\\\])) ]]; then
      at=$((at + 1))
      word+=\${line:at:1}
    else
      word+=$character
    fi
  done
  if [[ -z $1 ]]; then kept=\${#word}; fi
  typed+=("$word")
}

# Adds a reply, as it must be typed within the quote that is open.
${id}_reply() {
  local text='' at character
  if [[ -z $quote && -n $1 ]]; then printf -v text %q "$1"; fi
  for ((at = 0; \${#quote} && at < \${#1}; at++)); do
    character=\${1:at:1}
    case $quote$character in
      \\'\\') text+="'\\\\''" ;;
      \\"!) text+='"\\!"' ;;
      \\"[\\$\\\`\\"\\\\]) text+=\\\\$character ;;
      *) text+=$character ;;
    esac
  done
  # Readline takes a quote at the start for the one that is already there.
  if [[ -n $quote && $text == "$quote"* ]]; then text=$quote$text; fi
  COMPREPLY+=("$text")
}

${id}() {
  local quote='' kept=0 prefix='' paths='' name current
  local -a typed=() names=()
  COMPREPLY=()
  ${id}_split "$2"
  current=\${typed[\${#typed[@]} - 1]}
  ${id}_walk "\${typed[@]}"
  for name in "\${names[@]}"; do
    name=$prefix$name
    if [[ $name == "$current"* ]]; then ${id}_reply "\${name:kept}"; fi
  done
  # Readline leaves the quote open after a reply that ends in one.
  if [[ \${#COMPREPLY[@]} == 1 && -n $quote && \${COMPREPLY[0]} == *"$quote" ]]; then COMPREPLY[0]+=$quote; fi
  case $paths in
    files) compopt -o default ;;
    directories) compopt -o dirnames ;;
  esac 2>/dev/null
  return 0
}

complete -F ${id} -- ${quote(program)}
`;
}
