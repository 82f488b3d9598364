# Summaries of groups, and rows and columns by position.

def covers [index: int] { any {|slice| if ($slice | describe) == int { $slice == $index } else { $index in $slice } } }

def rows-where [slices: list, wanted: bool] {
  enumerate | where {|row| ($slices | covers $row.index) == $wanted } | flatten item
}

def names-at [slices: list] { columns | enumerate | where {|column| $slices | covers $column.index } | get item }

# Keep the rows at these positions, each with its index.
export def "select slices" [...slices: oneof<int, range>] { rows-where $slices true }

# Drop the rows at these positions, and give the others their indices.
export def "reject slices" [...slices: oneof<int, range>] { rows-where $slices false }

# Keep the columns at these positions.
export def "select column-slices" [...slices: oneof<int, range>]: [record -> record, table -> table] {
  $in | select ...($in | names-at $slices)
}

# Drop the columns at these positions.
export def "reject column-slices" [...slices: oneof<int, range>]: [record -> record, table -> table] {
  $in | reject ...($in | names-at $slices)
}

# Summarise each group from `group-by --to-table`, or a plain table as one group.
export def aggregate [
  ...columns: cell-path
  --ops: record # Closures by name; by default min, avg, max and sum
]: table -> table<count: int> {
  let rows = $in
  let ops = $ops | default {min: { math min }, avg: { math avg }, max: { math max }, sum: { math sum }}
  let groups = if 'items' in ($rows | columns) { $rows } else { [{items: $rows}] }
  $groups | each {|group|
    let summaries = $columns | each --flatten {|column|
      let name = $column | into string | str replace '$.' ''
      $ops | items {|op, summarise| [$"($name)_($op)" ($group.items | get $column | do $summarise)] }
    }
    $group | reject items | insert count ($group.items | length) | merge ($summaries | into record)
  }
}
