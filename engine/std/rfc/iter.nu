# More ways to go through lists and trees.

# Give the one item of a list, which must have no other.
export def only [
  cell_path?: cell-path # A cell to take from the item
  --optional # Give null for an empty list
]: list -> any {
  match ($in | first 2) {
    [$item] => (if $cell_path == null { $item } else { $item | get $cell_path })
    [] if $optional => null
    [] => (error make "Expected non-empty table/list, but it is empty.")
    _ => (error make "Expected only one element, but the list has more than one element.")
  }
}

# Make a row for every combination of a record's lists. Any input is one more, called `in`.
export def prod [src: record]: [nothing -> table, list -> table, range -> table] {
  let lists = if $in == null { $src } else { {in: ($in | each { $in }), ...$src} }
  $lists | transpose name choices | reduce --fold [{}] {|column, rows|
    $rows | each --flatten {|row| $column.choices | each {|choice| {...$row, $column.name: $choice} } }
  }
}

def kind [] { describe --detailed | get type }

def parts []: any -> table {
  match ($in | kind) {
    record => ($in | items {|key, item| {path: [$key], item: $item} })
    list => ($in | enumerate | each { {path: [$in.index], item: $in.item} })
    _ => []
  }
}

def parts-at [path: cell-path]: any -> table {
  let found = try { get $path } catch { return [] }
  let steps = $path | split cell-path
  if ($found | kind) != list { return [{path: $steps, item: $found}] }
  $found | parts | update path { $steps ++ $in }
}

def parts-by [accessor: closure]: any -> table {
  let parent = $in
  [] | append ($parent | do $accessor $parent) | each {|child|
    match $child {
      {$path, $item} => {path: [$path], item: $item}
      {$item} => {path: ['<closure>'], item: $item}
      _ => {path: ['<closure>'], item: $child}
    }
  }
}

def by-level [root: record, below: closure] {
  generate {|level|
    if ($level | is-empty) { {} } else { {out: $level, next: ($level | each --flatten $below | collect)} }
  } [$root] | each --flatten { $in }
}

# The stack has a list of siblings for each level on the way down, with the index of the next.
def by-branch [root: record, below: closure] {
  generate {|stack|
    if ($stack | is-empty) { return {} }
    let top = $stack | last
    let node = $top.nodes | get $top.at
    let next = [{nodes: $top.nodes, at: ($top.at + 1)} {nodes: (do $below $node), at: 0}]
    {out: $node, next: ($stack | drop | append ($next | where at < ($it.nodes | length)))}
  } [{nodes: [$root], at: 0}]
}

# Give a value and everything inside it, each with its cell path, level by level.
export def recurse [
  accessor?: oneof<cell-path, closure> # Where each value's children are, if not all its parts
  ...more: cell-path # Other places with children
  --depth-first # Finish each branch before starting the next
]: any -> list {
  let root = {path: [], item: $in}
  let children = match ($accessor | kind) {
    nothing => {|| parts }
    closure => {|| parts-by $accessor }
    _ => {||
      let parent = $in
      [$accessor ...$more] | each --flatten {|path| $parent | parts-at ($path | into cell-path) }
    }
  }
  let below = {|node| $node.item | do $children | update path { $node.path ++ $in } }
  if $depth_first { by-branch $root $below } else { by-level $root $below }
  | update path { into cell-path }
}
