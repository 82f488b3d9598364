# Calendar arithmetic.

# Each part of a date, smallest first, with its short name and how many make one of the next.
const PARTS = [
  [name short base];
  [nanosecond ns 1000]
  [microsecond µs 1000]
  [millisecond ms 1000]
  [second sec 60]
  [minute min 60]
  [hour hr 24]
  [day day null]
  [month month 12]
  [year yr 0]
]

def days-in-month-before [date: record] {
  ({year: $date.year, month: $date.month, day: 1, timezone: "+00:00"} | into datetime) - 1day | into record | get day
}

# Give the years, months, days and so on from one date to a later one.
export def datetime-diff [later: datetime, earlier: datetime] {
  if $earlier > $later {
    error make {msg: "The first date must be the later.", label: {text: "this is earlier", span: (metadata $later).span}}
  }
  let ends = [$later $earlier] | each { date to-timezone UTC | into record }
  mut borrowed = 0
  mut fields = []
  for part in $PARTS {
    let gap = ($ends.0 | get $part.name) - ($ends.1 | get $part.name) - $borrowed
    let base = $part.base | default { [(days-in-month-before $ends.0) $ends.1.day] | math max }
    $borrowed = $gap < 0 | into int
    $fields ++= [[$part.name ($gap + $borrowed * $base)]]
  }
  $fields | reverse | into record
}

# Put the result of `datetime-diff` into words.
export def pretty-print-duration [dur: record] {
  $PARTS | reverse | each {|part|
    let count = $dur | get $part.name
    if $count > 0 { $"($count)($part.short)(if $count > 1 and $part.base != 1000 { 's' }) " }
  } | str join
}
