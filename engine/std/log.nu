# Messages on standard error. `$env.NU_LOG_LEVEL` sets the least severe level that is shown.

const CRITICAL = {name: CRITICAL, level: 50, prefix: CRT, letter: C, color: red_bold}
const ERROR = {name: ERROR, level: 40, prefix: ERR, letter: E, color: red}
const WARNING = {name: WARNING, level: 30, prefix: WRN, letter: W, color: yellow}
const INFO = {name: INFO, level: 20, prefix: "INF", letter: I, color: default}
const DEBUG = {name: DEBUG, level: 10, prefix: DBG, letter: D, color: default_dimmed}
const LEVELS = [$CRITICAL $ERROR $WARNING $INFO $DEBUG]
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
export def log-short-prefix [] { by-name { get letter } }

# Give each level's colour, as an escape code.
export def log-ansi [] { by-name { ansi $in.color } }

def threshold [] {
  let wanted = $env.NU_LOG_LEVEL? | default INFO | into string | str uppercase
  for row in $LEVELS { if $wanted in [$row.name $row.prefix $row.letter] { return $row.level } }
  try { $wanted | into int } catch { 20 }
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

def emit [row: record, message: string, short: bool, format] {
  if $row.level < (threshold) { return }
  let layout = $format | default $env.NU_LOG_FORMAT? | default $FORMAT
  custom $message $layout $row.level --level-prefix (if $short { $row.letter } else { $row.prefix })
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
] { emit $CRITICAL $message $short $format }

# Log a message at the error level.
export def error [
  message: string
  --short (-s) # Use a one-letter prefix
  --format (-f): string # Use this format rather than $env.NU_LOG_FORMAT
] { emit $ERROR $message $short $format }

# Log a message at the warning level.
export def warning [
  message: string
  --short (-s) # Use a one-letter prefix
  --format (-f): string # Use this format rather than $env.NU_LOG_FORMAT
] { emit $WARNING $message $short $format }

# Log a message at the info level.
export def info [
  message: string
  --short (-s) # Use a one-letter prefix
  --format (-f): string # Use this format rather than $env.NU_LOG_FORMAT
] { emit $INFO $message $short $format }

# Log a message at the debug level.
export def debug [
  message: string
  --short (-s) # Use a one-letter prefix
  --format (-f): string # Use this format rather than $env.NU_LOG_FORMAT
] { emit $DEBUG $message $short $format }
