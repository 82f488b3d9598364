# Queries of the records that `from xml` gives.

def children [] { each --flatten { match $in.content { [..$all] => $all, _ => [] } } }

def descendants [] {
  let top = $in
  generate {|level|
    if ($level | is-empty) { {} } else { {out: $level, next: ($level | children | collect)} }
  } $top | each --flatten { $in }
}

# Give the entries that a query leads to.
#
# A name takes the children with that tag, `*` all the children, `**` the entries and all below
# them, an int one of the entries found so far, and a closure those that it accepts.
export def xaccess [...query: oneof<cell-path, closure, list<oneof<int, string, closure>>>] {
  let document = {tag: null, attributes: null, content: ($in | append [])}
  $query
  | each --flatten { if ($in | describe) == cell-path { $in | split cell-path | get value } else { $in } }
  | reduce --fold [$document] {|step, found|
    match [$step ($step | describe)] {
      ['*' _] => ($found | children)
      ['**' _] => ($found | descendants)
      [_ string] => ($found | children | where tag == $step)
      [_ int] => [($found | get $step)]
      _ => ($found | where $step)
    }
  }
}
