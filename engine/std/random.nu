# More random values.

# Roll dice.
export def dice [
  --dice: int = 1 # How many
  --sides: int = 6 # How many sides each has
] {
  if $dice < 1 or $sides < 1 { error make "There must be at least one die, with at least one side." }
  1..$dice | each { %random int 1..$sides } | collect
}
