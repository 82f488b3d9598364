# More ways to go through a list.

# Give the first item that a closure accepts, or null.
export def find [fn: closure] { where {|item| try { do $fn $item } catch { false } } | get 0? }

# Give the index of the first item that a closure accepts, or null.
export def find-index [fn: closure] {
  enumerate | where {|row| $row.item | do $fn $row.item } | get 0?.index
}

# Put a separator between the items.
export def intersperse [separator: any] { each --flatten {|item| [$separator $item] } | skip }

# As `reduce`, but give every step's result.
export def scan [
  closure: closure # Gets the item and the result so far
  --fold (-f): any # The result to start from, if not the first item
] {
  # The result so far is boxed, so that null can be one.
  generate {|item, box|
    let result = match $box { [$last] => ($last | do $closure $item $last), _ => $item }
    {out: $result, next: [$result]}
  } ([$fold] | compact) | prepend ([$fold] | compact)
}

# As `each`, but drop the items on which the closure fails.
export def filter-map [fn: closure] { each {|item| try { $item | do $fn $item } } }

# As `each`, but join the lists that the closure gives.
export def flat-map [fn: closure] { each --flatten {|item| $item | do $fn $item } }

# Combine each item with its counterpart in another list.
export def zip-with [other: any, fn: closure] { zip $other | each {|pair| do $fn $pair.0 $pair.1 } }

# Make a one-row table, with the input as its column names and another list as its values.
export def zip-into-record [other: list] { zip $other | into record | [$in] }
