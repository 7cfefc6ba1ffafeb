import { COMPLETE_MARK, COMPLETE_OPTION } from "../parse/complete.js";
import type { Tables } from "./tables.js";

/** Always quotes, since a bare word may be a reserved one, or in zsh a global alias. */
export function quote(word: string): string {
  return `'${word.replaceAll("'", "'\\''")}'`;
}

/**
 * The part that bash and zsh share. `<id>_walk` takes the unquoted words of the line, the last of which
 * is being typed. It sets the caller's `names` and `paths` to what may stand there, and `prefix` to the part of that
 * word that stays.
 */
export function bourneWalker(
  { commands, steps, offers }: Tables,
  program: string,
  id: string,
  shell: "bash" | "zsh",
): string {
  const list = (words: readonly string[]): string => `(${words.map(quote).join(" ")})`;
  const commandCases = commands.map(
    ({ end, bundle, separators, leads, ignoreCase, interspersed, fallback, options, tail, positions }, at) =>
      `${at + 1}) end=${quote(end)} bundle=${quote(bundle)} separators=${list(separators)} leads=${list(leads)} ` +
      `fold=${+ignoreCase} mixed=${+interspersed} fallback=${fallback} flags=${options} tail=${tail} ` +
      `positions=(${positions.join(" ")}) ;;`,
  );
  const stepCases = [...steps].map(
    ([key, [next, needs, many, value]]) => `${quote(key)}) next=${next} needs=${needs} many=${many} value=${value} ;;`,
  );
  const offerCases = offers.map(({ words, paths, separator, sources }, at) => {
    const helps = shell === "zsh" ? ` helps+=${list(words.map(([, help]) => help))}` : "";
    const rest = `${paths && ` paths=${paths}`}${separator && ` comma=${quote(separator)}`}`;
    const asks = sources.length > 0 ? ` sources+=${list(sources)}` : "";
    return `${at + 1}) names+=${list(words.map(([word]) => word))}${helps}${rest}${asks} ;;`;
  });
  return `${id}_enter() {
  command=$1
  case $1 in
    ${commandCases.join("\n    ")}
  esac
}

${id}_step() {
  local key="$command $1"
  if ((fold)); then key=${shell === "zsh" ? "${(L)key}" : "${key,,}"}; fi
  case $key in
    ${stepCases.join("\n    ")}
    *) return 1 ;;
  esac
}

${id}_offer() {
  case $1 in
    ${offerCases.join("\n    ")}
  esac
}

# Finds the option in --name=value.
${id}_joined() {
  local separator
  for separator in "\${separators[@]}"; do
    head=\${1%%"$separator"*}$separator
    if [[ $1 == "$head"* ]] && ${id}_step "\${head%"$separator"}" && ((needs >= 0)); then return 0; fi
  done
  return 1
}

# Finds the option that decides what follows a word. One of its values may be within the word.
${id}_option() {
  local head letters=\${1#"$bundle"}
  if ${id}_step "$1"; then return 0; fi
  if ! ${id}_joined "$1"; then
    [[ $letters != "$1" && -n $letters ]] || return 1
    while :; do
      ${id}_step "$bundle\${letters:0:1}" || return 1
      letters=\${letters:1}
      if [[ -z $letters ]]; then return 0; fi
      if ((value)); then break; fi
    done
  fi
  needs=$((needs > 0 ? needs - 1 : 0)) many=0
}

# Adds what the program proposes for a field. A path in $1 names the very copy of it that the line would run.
${id}_ask() {
  local program=${quote(program)} answer
  if [[ $1 == */* && -x $1 ]]; then program=$1; fi
  while IFS= read -r answer; do
    [[ $answer == ${COMPLETE_MARK}* ]] || continue
    answer=\${answer#${COMPLETE_MARK}}
    names+=("\${answer%%$'\\t'*}")${shell === "zsh" ? ` helps+=("\${answer#*$'\\t'}")` : ""}
  done <<<"$("$program" ${COMPLETE_OPTION} "$2" "$3" </dev/null 2>/dev/null)"
}

${id}_walk() {
  local command end bundle fold mixed fallback flags tail next needs many value head word lead comma=''
  local count=0 wanted=0 open=0 pending=0 ended='' offer=0 invoked=$1
  local -a separators leads positions sources=()
  shift
  ${id}_enter 1
  while (($# > 1)); do
    word=$1
    shift
    if ((wanted > 0)); then
      wanted=$((wanted - 1))
    elif [[ -n $end && $word == "$end" && $ended != word ]]; then
      ended=word open=0
    elif [[ -z $ended ]] && ${id}_option "$word"; then
      ${id}_enter "$next"
      wanted=$needs open=$many pending=$value
      if ((needs < 0)); then count=0; fi
    elif [[ -z $ended && $word == -[!0-9.]* ]]; then
      open=0
    elif ((open == 2)); then
      open=0
    elif ((!open)); then
      ${id}_enter "$fallback"
      count=$((count + 1))
      if ((!mixed)); then ended=\${ended:-positional}; fi
    fi
  done

  if ((count >= \${#positions[@]})); then count=$((\${#positions[@]} - 1)); fi
  offer=\${positions[@]:$count:1}
  if ((wanted > 0)); then
    offer=$pending
  elif [[ $ended == word ]] && ((tail)); then
    offer=$tail
  elif [[ -n $ended ]]; then
    if ((offer == flags)); then offer=1; fi
  elif ${id}_joined "$1"; then
    offer=$value prefix=$head
  else
    if ((open)); then offer=$pending; fi
    for lead in "\${leads[@]}"; do
      if [[ $1 != "$lead"* ]] || ((offer == flags)); then continue; fi
      # A slash may start a path, and a dash a negative number.
      if [[ $lead == / || $1 == -[0-9.]* ]]; then ${id}_offer "$offer"; fi
      offer=$flags
    done
  fi
  ${id}_offer "$offer"
  if [[ -n $comma && \${1#"$prefix"} == *"$comma"* ]]; then prefix=\${1%"$comma"*}$comma; fi
  for word in "\${sources[@]}"; do ${id}_ask "$invoked" "$word" "\${1#"$prefix"}"; done
}`;
}
