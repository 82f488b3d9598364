# Indentation, alignment and common prefixes.

def indent-of [tabs: bool] { parse --regex (if $tabs { '^(\t*)' } else { '^( *)' }) | get 0.capture0 }

def without-indent [indent: string] {
  each { if $in starts-with $indent { $in | str substring ($indent | str length).. } else { $in } }
  | str join "\n"
}

# Take from each line the indent of the last, and drop the first and last lines, which must be blank.
export def dedent [
  --tabs (-t) # The indent is made of tabs
]: string -> string {
  let rows = split row --regex '\r?\n'
  if ($rows | length) < 2 or ($rows.0 | str trim) != '' { error make "First line must be empty." }
  let indent = $rows | last
  if ($indent | indent-of $tabs) != $indent {
    error make "Last line must contain only whitespace: the indent to remove."
  }
  let body = $rows | skip | drop
  for row in ($body | enumerate) {
    if ($row.item | str trim) == '' or $row.item starts-with $indent { continue }
    error make $"Line ($row.index + 1) must have an indent of ($indent | str length) or more."
  }
  $body | without-indent $indent
}

# Take from each line the indent that they all have, and drop a blank first or last line.
export def unindent [
  --tabs (-t) # The indent is made of tabs
]: string -> string {
  let rows = str replace --regex '\A[ \t]*\r?\n' '' | str replace --regex '\r?\n[ \t]*\z' '' | split row "\n"
  let indents = $rows | where ($it | str trim) != '' | each { indent-of $tabs }
  $rows | without-indent ($indents | sort | get 0? | default '')
}

# Pad lines so that some text stands in the same column in each.
export def align [
  target: string
  --char (-c): string = ' ' # What to pad with
  --center (-C) # Pad at the start of the line, not just before the target
  --range (-r): range # Where in each line to look for the target
]: [string -> string, list<string> -> string] {
  let rows = str join "\n" | lines | each {|line|
    {line: $line, at: ($line | str index-of --grapheme-clusters --range=$range $target)}
  }
  let column = $rows.at | append 0 | math max
  $rows | each {|row|
    if $row.at < 0 { return $row.line }
    let padding = '' | fill --character $char --width ($column - $row.at)
    $row.line | split chars --grapheme-clusters | insert (if $center { 0 } else { $row.at }) $padding | str join
  } | str join "\n"
}

# Split strings into their longest common prefix and what is left of each.
export def lcp []: list<string> -> record<prefix: string, rest: list<string>, success: bool> {
  let texts = $in
  # What the first and last in order share, all share.
  let sorted = $texts | sort | default --empty ['']
  let prefix = $sorted | first | split chars | zip ($sorted | last | split chars)
    | take while { $in.0 == $in.1 } | each { first } | str join
  {prefix: $prefix, rest: ($texts | str substring ($prefix | str length)..), success: ($prefix != '')}
}
