# Random samples.

# Pick items at random, none twice. Without a count, give one item rather than a list.
export def choice [n?: int]: list -> any {
  let items = $in
  let count = $items | length
  if ($n | default 1) > $count {
    error make $"Can't sample more elements than there are: ($n | default 1) out of ($count)."
  }
  $items | shuffle | if $n == null { first } else { first $n }
}
