# A ring of working directories to move between.

export-env {
  $env.DIRS_LIST = [$env.PWD]
  $env.DIRS_POSITION = 0
}

def ring [] { $env.DIRS_LIST | update $env.DIRS_POSITION $env.PWD }

def --env settle [folders: list<string>, position: int] {
  $env.DIRS_LIST = $folders
  $env.DIRS_POSITION = $position mod ($folders | length)
  cd ($folders | get $env.DIRS_POSITION)
}

# List the ring.
export def main [] { ring | enumerate | each { {active: ($in.index == $env.DIRS_POSITION), path: $in.item} } }

# Put folders after the current one, and go to the first of them.
export def --env add [...paths: string] {
  for path in $paths {
    if ($path | path expand | path type) != dir { error make $"Not a directory: ($path)" }
  }
  let at = $env.DIRS_POSITION + 1
  settle [...(ring | take $at) ...($paths | path expand) ...(ring | skip $at)] $at
}

# Go forward in the ring.
export def --env next [N: int = 1] { settle (ring) ($env.DIRS_POSITION + $N) }

# Go back in the ring.
export def --env prev [N: int = 1] { settle (ring) ($env.DIRS_POSITION - $N) }

# Take the current folder out of the ring, unless it is the only one.
export def --env drop [] {
  if (ring | length) > 1 { settle (ring | reject $env.DIRS_POSITION) ([($env.DIRS_POSITION - 1) 0] | math max) }
}

# Go to a folder by its place in the ring; without one, list the ring.
export def --env goto [dir_idx?: int] {
  if $dir_idx == null { return (main) }
  if $dir_idx not-in 0..<(ring | length) { error make $"The ring has no folder ($dir_idx)." }
  settle (ring) $dir_idx
}

# Short names for the ring's commands.
export module shells-aliases {
  export alias shells = main
  export alias enter = add
  export alias n = next
  export alias p = prev
  export alias g = goto
  export alias dexit = drop
}
