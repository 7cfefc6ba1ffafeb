import { COMPLETE_MARK, COMPLETE_OPTION } from "../parse/complete.js";
import type { Tables } from "./tables.js";

/** PowerShell takes typographic quotes for plain ones. */
function quote(text: string): string {
  return `'${text.replace(/['\u2018-\u201b]/g, "$&$&")}'`;
}

/** In ASCII, since Windows PowerShell reads a script without a byte-order mark in the system's code page. */
function fromJson(value: unknown): string {
  const json = JSON.stringify(value).replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return `ConvertFrom-Json ${quote(json)}`;
}

/** The same walk as in bourne.ts. */
export function powerShellScript({ commands, steps, offers }: Tables, program: string): string {
  // The keys of a JSON object would be compared without regard to letter case, so they are a list.
  const data = {
    commands,
    keys: [...steps.keys()],
    steps: [...steps.values()].map(([next, needs, many, value]) => ({ next, needs, many, value })),
    offers: offers.map((offer) => ({ ...offer, words: offer.words.map(([name, help]) => ({ name, help })) })),
  };
  return `# Completions for PowerShell, written by argwise.

Register-ArgumentCompleter -Native -CommandName ${quote(program)} -ScriptBlock {
    param($wordToComplete, $commandAst, $cursorPosition)
    $data = ${fromJson(data)}
    $ordinal = [StringComparison]::Ordinal

    function Find-Step([string] $word) {
        if ($command.ignoreCase) { $word = $word.ToLowerInvariant() }
        $at = [Array]::IndexOf([object[]] $data.keys, [object] "$number $word")
        if ($at -ge 0) { $data.steps[$at] }
    }

    # Gives the "--name=" of --name=value, and its option.
    function Find-Joined([string] $word) {
        foreach ($separator in $command.separators) {
            $at = $word.IndexOf($separator, $ordinal)
            if ($at -lt 1) { continue }
            $step = Find-Step $word.Substring(0, $at)
            if ($step -and $step.needs -ge 0) { return @{ head = $word.Substring(0, $at) + $separator; step = $step } }
        }
    }

    # Finds the option that decides what follows a word. One of its values may be within the word.
    function Find-Option([string] $word) {
        $step = Find-Step $word
        if ($step) { return $step }
        $joined = Find-Joined $word
        if ($joined) { $step = $joined.step }
        elseif ($command.bundle -and $word.StartsWith($command.bundle, $ordinal)) {
            for ($at = $command.bundle.Length; $at -lt $word.Length; $at++) {
                $step = Find-Step ($command.bundle + $word[$at])
                if (-not $step -or $at -eq $word.Length - 1) { return $step }
                if ($step.value) { break }
            }
        }
        if ($step) { @{ next = $step.next; needs = [Math]::Max([int] $step.needs - 1, 0); many = 0; value = $step.value } }
    }

    # The pieces of a word, without their quotes. PowerShell cuts a bare word after a comma, and after "-name:".
    function Get-Pieces($ast) {
        if ($ast -is [System.Management.Automation.Language.StringConstantExpressionAst]) { $ast.Value }
        elseif ($ast -is [System.Management.Automation.Language.ArrayLiteralAst]) {
            $items = @($ast.Elements | Where-Object { $_.Extent.StartOffset -le $cursorPosition })
            $items | Select-Object -SkipLast 1 | ForEach-Object { "$(Get-Pieces $_)," }
            Get-Pieces $items[-1]
        }
        elseif ($ast -is [System.Management.Automation.Language.CommandParameterAst] -and $ast.Argument) {
            "-$($ast.ParameterName):"
            Get-Pieces $ast.Argument
        }
        elseif ($ast -is [System.Management.Automation.Language.ExpandableStringExpressionAst] -and
            $ast.Extent.EndOffset -ge $cursorPosition) { $wordToComplete.Trim('"') }
        elseif ($ast.Extent.Text -match '[,:]$') { $ast.Extent.Text; '' }
        else { $ast.Extent.Text }
    }

    # What the program proposes for a field.
    function Get-Proposals([string] $field, [string] $start) {
        $program = Get-Command $commandAst.GetCommandName() -ErrorAction Ignore | Select-Object -First 1
        if (-not $program) { return }
        foreach ($answer in @() | & $program '${COMPLETE_OPTION}' "$field" "$start" 2>$null) {
            if ($answer -cmatch '^${COMPLETE_MARK}([^\\t]+)\\t(.*)') { @{ name = $Matches[1]; help = $Matches[2] } }
        }
    }

    # A result replaces only the last piece.
    function New-Result([string] $text, [string] $label, [string] $kind, [string] $help) {
        $text = $text.Substring($kept.Length)
        if (-not $text) { return }
        if ($text -notmatch '^(--?[a-z][\\w=-]*|[\\w./\\\\][\\w./\\\\:-]*)$') {
            # Quotes after a comma would reach the program.
            if ($kept.EndsWith(',', $ordinal)) { return }
            $text = "'" + ($text -replace '[''\\u2018-\\u201b]', '$&$&') + "'"
        }
        if (-not $help) { $help = $label }
        [System.Management.Automation.CompletionResult]::new($text, $label, $kind, $help)
    }

    $words = @()
    $current = ''; $kept = ''
    foreach ($element in $commandAst.CommandElements | Select-Object -Skip 1) {
        if ($element.Extent.StartOffset -ge $cursorPosition) { break }
        $pieces = @(Get-Pieces $element)
        if ($element.Extent.EndOffset -lt $cursorPosition) { $words += -join $pieces }
        else { $current = -join $pieces; $kept = $current.Substring(0, $current.Length - $pieces[-1].Length) }
    }

    $number = 1; $count = 0; $wanted = 0; $open = 0; $pending = 0; $ended = ''; $prefix = ''
    $command = $data.commands[0]
    foreach ($word in $words) {
        $step = if (-not $ended) { Find-Option $word }
        if ($wanted -gt 0) { $wanted-- }
        elseif ($command.end -and $word -ceq $command.end -and $ended -ne 'word') { $ended = 'word'; $open = 0 }
        elseif ($step) {
            $number = $step.next; $wanted = $step.needs; $open = $step.many; $pending = $step.value
            if ($wanted -lt 0) { $count = 0 }
        }
        elseif (-not $ended -and $word -match '^-[^0-9.]') { $open = 0 }
        elseif ($open -eq 2) { $open = 0 }
        elseif (-not $open) {
            $number = $command.fallback
            $count++
            if (-not $ended -and -not $data.commands[$number - 1].interspersed) { $ended = 'positional' }
        }
        $command = $data.commands[$number - 1]
    }

    $offer = $command.positions[[Math]::Min($count, $command.positions.Count - 1)]
    $numbers = @()
    $joined = Find-Joined $current
    if ($wanted -gt 0) { $offer = $pending }
    elseif ($ended -eq 'word' -and $command.tail) { $offer = $command.tail }
    elseif ($ended) { if ($offer -eq $command.options) { $offer = 1 } }
    elseif ($joined) { $offer = [Math]::Max([int] $joined.step.value, 1); $prefix = $joined.head }
    else {
        if ($open) { $offer = $pending }
        if ($offer -ne $command.options -and $current -and $command.leads -ccontains $current.Substring(0, 1)) {
            # A slash may start a path, and a dash a negative number.
            if ($current -match '^(/|-[0-9.])') { $numbers += $offer }
            $offer = $command.options
        }
    }

    $results = foreach ($at in $numbers + $offer) {
        $found = $data.offers[$at - 1]
        $cut = if ($found.separator) { $current.LastIndexOf($found.separator, $ordinal) } else { -1 }
        $head = if ($cut -ge $prefix.Length) { $current.Substring(0, $cut) + $found.separator } else { $prefix }
        $proposals = @(foreach ($field in $found.sources) { Get-Proposals $field $current.Substring($head.Length) })
        foreach ($word in @($found.words) + $proposals) {
            if (($head + $word.name).StartsWith($current, [StringComparison]::OrdinalIgnoreCase)) {
                New-Result ($head + $word.name) $word.name 'ParameterValue' $word.help
            }
        }
        if (-not $found.paths) { continue }
        $path = $current.Substring($prefix.Length)
        # PowerShell leaves a ~ within quotes as it is.
        if ($path -match '^~[\\\\/]') { $path = $HOME + $path.Substring(1) }
        $folder = $path -replace '[^\\\\/]*$', ''
        foreach ($item in Get-ChildItem -LiteralPath ($folder + '.') -Force -ErrorAction Ignore) {
            if (-not ($folder + $item.Name).StartsWith($path, [StringComparison]::OrdinalIgnoreCase)) { continue }
            $text = $prefix + $folder + $item.Name
            if ($item.PSIsContainer) { New-Result $text $item.Name 'ProviderContainer' '' }
            elseif ($found.paths -eq 'files') { New-Result $text $item.Name 'ProviderItem' '' }
        }
    }
    # Given nothing at all, PowerShell proposes paths.
    if ($results) { $results } else { '' }
}
`;
}
