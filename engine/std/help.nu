# The help commands, as a module.

# As the built-in `help`.
export def main [...name: string, --find (-f): string] { %help --find=$find ...$name }

# As the built-in `help aliases`.
export def aliases [...name: string, --find (-f): string] { %help aliases --find=$find ...$name }

# As the built-in `help commands`.
export def commands [...name: string, --find (-f): string] { %help commands --find=$find ...$name }

# As the built-in `help externs`.
export def externs [...name: string, --find (-f): string] { %help externs --find=$find ...$name }

# As the built-in `help modules`.
export def modules [...name: string, --find (-f): string] { %help modules --find=$find ...$name }

# List the operators.
export def operators [...name: string, --find (-f): string] {
  let all = %help operators | where ($name | is-empty) or operator in $name or name == ($name | str join ' ')
  if $find == null { $all } else { $all | find $find }
}
