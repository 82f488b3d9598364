# Timing of closures.

def run-hook [hook] { if $hook != null { do $hook | ignore } }

def summary [times: list<duration>] {
  let nanos = $times | into int
  {mean: ($nanos | math avg), min: ($nanos | math min), max: ($nanos | math max), std: ($nanos | math stddev)}
    | update cells { into int | into duration }
}

def in-words [] { $"($in.mean) +/- ($in.std)" }

def comparison [results: table] {
  let ranked = $results | sort-by mean
  [
    ...($results | enumerate | each { $"Benchmark ($in.index + 1): ($in.item.code)\n\t($in.item | in-words)" })
    ""
    $"($ranked.0.code) ran"
    ...($ranked | skip | each { $"\t($in.ratio | math round --precision 2) times faster than ($in.code)" })
  ] | str join "\n"
}

# Time closures over many rounds. One gives a record; several give a table, the fastest first.
export def main [
  ...commands: closure # What to time
  --rounds (-n): int = 50 # How many timed runs of each
  --warmup (-w): int = 0 # How many untimed runs come first
  --setup (-s): closure # Runs before each closure's rounds
  --cleanup (-c): closure # Runs after each closure's rounds
  --prepare (-S): closure # Runs before every round
  --conclude (-C): closure # Runs after every round
  --ignore-errors (-i) # Time a closure even if it fails
  --verbose (-v) # Give each round's time too
  --progress (-P) # Count the rounds on standard error
  --pretty (-p) # Give a report as text
] {
  if ($commands | is-empty) or $rounds < 1 { error make "Give at least one closure, and one round." }
  let results = $commands | each {|code|
    run-hook $setup
    let times = 0..<($warmup + $rounds) | each {|round|
      if $progress { print --stderr --no-newline $"($round + 1) / ($warmup + $rounds)\r" }
      run-hook $prepare
      let time = if $ignore_errors { timeit { try { do $code | ignore } } } else { timeit $code }
      run-hook $conclude
      $time
    } | collect | skip $warmup
    run-hook $cleanup
    {code: (view source $code), ...(summary $times), ...(if $verbose { {times: $times} })}
  }
  if ($results | length) == 1 {
    return (if $pretty { $results.0 | in-words } else { $results.0 | reject code })
  }
  let best = [($results.mean | math min) 1ns] | math max
  let compared = $results | insert ratio { $in.mean / $best }
  if $pretty { comparison $compared } else { $compared | sort-by mean }
}
