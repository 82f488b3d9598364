# Messages on standard error. `$env.NU_LOG_LEVEL` sets the least severe level that is shown.

const LEVELS = [
  [name level prefix color];
  [CRITICAL 50 CRT red_bold]
  [ERROR 40 ERR red]
  [WARNING 30 WRN yellow]
  [INFO 20 "INF" default]
  [DEBUG 10 DBG default_dimmed]
]
const FORMAT = "%ANSI_START%%DATE%|%LEVEL%|%MSG%%ANSI_STOP%"
const DATE_FORMAT = "%Y-%m-%dT%H:%M:%S%.3f"

export-env {
  $env.NU_LOG_FORMAT = $env.NU_LOG_FORMAT? | default $FORMAT
  $env.NU_LOG_DATE_FORMAT = $env.NU_LOG_DATE_FORMAT? | default $DATE_FORMAT
}

def by-name [value: closure] { $LEVELS | each {|row| [$row.name ($row | do $value)] } | into record }

# Give each level's number.
export def log-level [] { by-name { get level } }

# Give each level's prefix.
export def log-prefix [] { by-name { get prefix } }

# Give each level's one-letter prefix.
export def log-short-prefix [] { by-name { get prefix | str substring 0..0 } }

# Give each level's colour, as an escape code.
export def log-ansi [] { by-name { ansi $in.color } }

def threshold [] {
  if $env.NU_LOG_LEVEL? == null { return 20 }
  let wanted = $env.NU_LOG_LEVEL | into string | str uppercase
  let named = $LEVELS | where { $wanted in [$in.name $in.prefix ($in.prefix | str substring 0..0)] }
  $named.0?.level | default { try { $wanted | into int } catch { 20 } }
}

# Log a message in a format of your own.
export def custom [
  message: string
  format: string # Text with any of %MSG%, %DATE%, %LEVEL%, %ANSI_START% and %ANSI_STOP%
  log_level: int
  --level-prefix (-p): string # What %LEVEL% becomes; needed if the level is not a usual one
  --ansi (-a): string # What %ANSI_START% becomes; needed if the level is not a usual one
] {
  if $log_level < (threshold) { return }
  let usual = $LEVELS | where level == $log_level | get 0?
  if $usual == null and ($level_prefix == null or $ansi == null) {
    %error make {
      msg: $"Level ($log_level) has no usual prefix and colour: give --level-prefix and --ansi."
      label: {text: "unknown level", span: (metadata $log_level).span}
    }
  }
  $format
    | str replace --all %DATE% (date now | format date ($env.NU_LOG_DATE_FORMAT? | default $DATE_FORMAT))
    | str replace --all %LEVEL% ($level_prefix | default $usual.prefix?)
    | str replace --all %ANSI_START% ($ansi | default { ansi $usual.color })
    | str replace --all %ANSI_STOP% (ansi reset)
    | str replace --all %MSG% $message
    | print --stderr
}

def emit [name: string, message: string, short: bool, format] {
  let usual = $LEVELS | where name == $name | first
  let prefix = if $short { $usual.prefix | str substring 0..0 } else { $usual.prefix }
  let layout = $format | default $env.NU_LOG_FORMAT? | default $FORMAT
  custom $message $layout $usual.level --level-prefix $prefix
}

# Show only messages of this level and above.
export def --env set-level [level: int] { $env.NU_LOG_LEVEL = $level | into string }

# List the levels.
export def main [] { log-level | transpose name level }

# Log a message at the critical level.
export def critical [
  message: string
  --short (-s) # Use a one-letter prefix
  --format (-f): string # Use this format rather than $env.NU_LOG_FORMAT
] { emit CRITICAL $message $short $format }

# Log a message at the error level.
export def error [
  message: string
  --short (-s) # Use a one-letter prefix
  --format (-f): string # Use this format rather than $env.NU_LOG_FORMAT
] { emit ERROR $message $short $format }

# Log a message at the warning level.
export def warning [
  message: string
  --short (-s) # Use a one-letter prefix
  --format (-f): string # Use this format rather than $env.NU_LOG_FORMAT
] { emit WARNING $message $short $format }

# Log a message at the info level.
export def info [
  message: string
  --short (-s) # Use a one-letter prefix
  --format (-f): string # Use this format rather than $env.NU_LOG_FORMAT
] { emit INFO $message $short $format }

# Log a message at the debug level.
export def debug [
  message: string
  --short (-s) # Use a one-letter prefix
  --format (-f): string # Use this format rather than $env.NU_LOG_FORMAT
] { emit DEBUG $message $short $format }
