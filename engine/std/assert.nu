# Checks for tests. Each fails with an error that points at the caller's arguments.

def label [text: string, span: record] { {text: $text, span: $span} }

def expect [holds: bool, message: any, labels: list] {
  if not $holds { %error make {msg: ($message | default "Assertion failed."), labels: $labels} }
}

def expect-of-pair [holds, why: string, message, left, left_at: record, right, right_at: record] {
  if $holds == true { return }
  expect false ([$message $why] | compact | str join "\n") [
    (label $"left: ($left | to nuon --serialize --raw)" $left_at.span)
    (label $"right: ($right | to nuon --serialize --raw)" $right_at.span)
  ]
}

# Fail unless a condition is true.
export def main [
  condition: bool
  message?: string # Replaces the usual message
  --error-label: record<text: string, span: record<start: int, end: int>> # Where to point
  --error-labels: table<text: string, span: record<start: int, end: int>> # Several places to point
] {
  let usual = label "It is not true." (metadata $condition).span
  expect $condition $message ($error_labels | default [($error_label | default $usual)])
}

# Fail unless a condition is false.
export def not [
  condition: bool
  message?: string # Replaces the usual message
  --error-label: record<text: string, span: record<start: int, end: int>> # Where to point
  --error-labels: table<text: string, span: record<start: int, end: int>> # Several places to point
] {
  let usual = label "It is not false." (metadata $condition).span
  expect (not $condition) $message ($error_labels | default [($error_label | default $usual)])
}

# Fail unless a closure fails.
export def error [code: closure, message?: string] {
  let failed = try { do $code | collect; false } catch { true }
  expect $failed $message [(label "There was no error in this code." (metadata $code).span)]
}

# Fail unless a closure, given two values, says true.
export def compare [comparison: closure, left: any, right: any, base_msg: string, message?: string] {
  (expect-of-pair (do $comparison $left $right) $base_msg $message
    $left (metadata $left) $right (metadata $right))
}

# Fail unless two values are equal.
export def equal [left: any, right: any, message?: string] {
  (expect-of-pair ($left == $right) "These are not equal." $message
    $left (metadata $left) $right (metadata $right))
}

# Fail unless two values differ.
export def "not equal" [left: any, right: any, message?: string] {
  (expect-of-pair ($left != $right) "These are equal." $message
    $left (metadata $left) $right (metadata $right))
}

# Fail unless the left value is the smaller.
export def less [left: any, right: any, message?: string] {
  (expect-of-pair ($left < $right) "The left is not less than the right." $message
    $left (metadata $left) $right (metadata $right))
}

# Fail unless the left value is the smaller, or equal.
export def "less or equal" [left: any, right: any, message?: string] {
  (expect-of-pair ($left <= $right) "The left is greater than the right." $message
    $left (metadata $left) $right (metadata $right))
}

# Fail unless the left value is the larger.
export def greater [left: any, right: any, message?: string] {
  (expect-of-pair ($left > $right) "The left is not greater than the right." $message
    $left (metadata $left) $right (metadata $right))
}

# Fail unless the left value is the larger, or equal.
export def "greater or equal" [left: any, right: any, message?: string] {
  (expect-of-pair ($left >= $right) "The left is less than the right." $message
    $left (metadata $left) $right (metadata $right))
}

# Fail unless a list has so many items.
export def length [left: list, right: int, message?: string] {
  (expect-of-pair (($left | %length) == $right) "The list has another length." $message
    $left (metadata $left) $right (metadata $right))
}

# Fail unless the left text contains the right.
export def "str contains" [left: string, right: string, message?: string] {
  (expect-of-pair ($right in $left) "The text does not contain this." $message
    $left (metadata $left) $right (metadata $right))
}
