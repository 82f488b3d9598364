# Small conveniences.

# The file that discards what is written to it.
export const null_device = if $nu.os-info.name == windows { '\\.\NUL' } else { "/dev/null" }

# Give the file that discards what is written to it.
export def null-device [] { $null_device }

# Make a list that has the input so many times.
export def repeat [n: int] {
  let item = $in
  if $n < 0 { error make {msg: "The count can't be negative.", label: {text: here, span: (metadata $n).span}} }
  0..<$n | each --keep-empty { $item } | collect
}

# Put folders at the front of the PATH, each only once.
export def --env "path add" [
  ...paths: any # Folders, or records of a folder for each operating system
  --ret (-r) # Give the new PATH
  --append (-a) # Put them at the back instead
] {
  let given = $paths | flatten
  if ($given | is-empty) { error make "Give at least one folder to add." }
  let added = $given
    | each { if ($in | describe) starts-with record { get --optional $nu.os-info.name } else { $in } }
    | path expand --no-symlink
  let present = $env.PATH? | default [] | split row (char esep)
  $env.PATH = if $append { $present ++ $added } else { $added ++ $present } | uniq
  if $ret { $env.PATH }
}

# Draw a small elephant.
export def ellie [] {
  let rows = [
    '   _____  _'
    ' /(     \/ o\'
    '  |  _  _ \_|'
    '  |_| |_|   J'
  ]
  $"(ansi green)($rows | str join "\n")(ansi reset)"
}
