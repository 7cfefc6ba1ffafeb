import { COMPLETE_MARK, COMPLETE_OPTION } from "../parse/complete.js";
import type { Tables } from "./tables.js";

function quote(word: string): string {
  return `'${word.replace(/['\\]/g, "\\$&")}'`;
}

function setList(name: string, words: readonly (string | number)[]): string {
  return ["set", name, ...words.map((word) => (typeof word === "string" ? quote(word) : word))].join(" ");
}

/** The same walk as in bourne.ts. The helpers work on the variables of the function that calls them. */
export function fishScript({ commands, steps, offers }: Tables, program: string, id: string): string {
  const commandCases = commands.map(({ ignoreCase, interspersed, options, ...settings }, at) => {
    const variables = { ...settings, fold: +ignoreCase, mixed: +interspersed, flags: options };
    const lines = Object.entries(variables).map(([name, value]) => setList(name, [value].flat()));
    return `case ${at + 1}\n            ${lines.join("; ")}`;
  });
  const offerCases = offers.map(({ words, paths, separator, sources }, at) => {
    const lines = [
      setList(
        "-a names",
        words.map(([word, help]) => (help ? `${word}\t${help}` : word)),
      ),
      paths && `set paths ${paths}`,
      separator && setList("comma", [separator]),
      sources.length > 0 && setList("-a sources", sources),
    ];
    return `case ${at + 1}\n            ${lines.filter(Boolean).join("; ")}`;
  });
  // A `case` takes * and ? for wildcards even within quotes, so words are looked up in a list.
  return `# Completions for fish, written by argwise.

${setList(`-g ${id}_keys`, [...steps.keys()])}
${setList(
  `-g ${id}_steps`,
  [...steps.values()].map((step) => step.join(" ")),
)}

function ${id}_enter -S
    set command $argv[1]
    switch $command
        ${commandCases.join("\n        ")}
    end
end

function ${id}_offer -S
    switch $argv[1]
        ${offerCases.join("\n        ")}
    end
end

function ${id}_step -S
    set -l key "$command $argv[1]"
    test $fold = 1; and set key "$(string lower -- $key)"
    set -l at (contains -i -- $key $${id}_keys); or return 1
    echo $${id}_steps[$at] | read next needs many value
end

# Finds the option in --name=value.
function ${id}_joined -S
    for separator in $separators
        set -l parts (string split -m 1 -- $separator $argv[1]); or continue
        set head "$parts[1]$separator"
        ${id}_step $parts[1]; and test $needs -ge 0; and return 0
    end
    return 1
end

# Finds the option that decides what follows a word. One of its values may be within the word.
function ${id}_option -S
    ${id}_step $argv[1]; and return 0
    if not ${id}_joined $argv[1]
        test -n "$bundle"; or return 1
        set -l letters (string replace -rf -- '^'(string escape --style=regex -- $bundle) '' $argv[1] | string split '')
        while true
            ${id}_step "$bundle$letters[1]"; or return 1
            set -e letters[1]
            set -q letters[1]; or return 0
            test $value != 0; and break
        end
    end
    set needs (math "max($needs - 1, 0)")
    set many 0
end

function ${id}
    for name in command end bundle separators leads fold mixed fallback flags tail positions \\
        next needs many value head names paths comma prefix ended sources
        set -f $name
    end
    set -l count 1
    set -l wanted 0
    set -l open 0
    set -l pending 0
    set -l words (commandline -opc)
    set -l raw "$(commandline -ct)"
    set -l current "$(string unescape -- $raw)"
    ${id}_enter 1
    for word in $words[2..]
        if test $wanted -gt 0
            set wanted (math $wanted - 1)
        else if test -n "$end"; and contains -- $word $end; and test "$ended" != word
            set ended word
            set open 0
        else if test -z "$ended"; and ${id}_option $word
            ${id}_enter $next
            set wanted $needs
            set open $many
            set pending $value
            test $needs -lt 0; and set count 1
        else if test -z "$ended"; and string match -qr -- '^-[^0-9.]' $word
            set open 0
        else if test $open = 2
            set open 0
        else if test $open = 0
            ${id}_enter $fallback
            set count (math $count + 1)
            test $mixed = 0 -a -z "$ended"; and set ended positional
        end
    end

    set -l offer $positions[(math "min($count, "(count $positions)")")]
    if test $wanted -gt 0
        set offer $pending
    else if test "$ended" = word -a $tail != 0
        set offer $tail
    else if test -n "$ended"
        test $offer = $flags; and set offer 1
    else if ${id}_joined $current
        set offer $value
        set prefix $head
    else
        test $open != 0; and set offer $pending
        if test $offer != $flags; and contains -- "$(string sub -l 1 -- $current)" $leads
            # A slash may start a path, and a dash a negative number.
            string match -qr -- '^(/|-[0-9.])' $current; and ${id}_offer $offer
            set offer $flags
        end
    end
    ${id}_offer $offer
    set -l skip (math 1 + (string length -- "$prefix"))
    if test -n "$comma"; and set -l parts (string split -r -m 1 -- $comma (string sub -s $skip -- $current))
        set prefix "$prefix$parts[1]$comma"
    end
    # A path names the very copy of the program that the line would run.
    set -l program ${quote(program)}
    string match -q -- '*/*' $words[1]; and test -x $words[1]; and set program $words[1]
    for field in $sources
        type -q -- $program; or break
        set -l start "$(string sub -s (math 1 + (string length -- "$prefix")) -- $current)"
        set -a names ($program ${COMPLETE_OPTION} $field $start </dev/null 2>/dev/null | string replace -rf '^${COMPLETE_MARK}' '')
    end
    set -q names[1]; and printf '%s\\n' "$prefix"$names
    test -n "$paths"; or return 0
    # For a program that it does not know, fish completes paths.
    for found in (complete -C "${id}_paths $(string sub -s $skip -- $raw)")
        if test $paths = files; or string match -q -- '*/' $found
            printf '%s\\n' "$prefix$found"
        end
    end
end

complete -c ${quote(program)} -e
complete -c ${quote(program)} -f -a '(${id})'
`;
}
