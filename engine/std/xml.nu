# Queries and edits of the records that `from xml` gives.
#
# A path is a list of steps. A name takes the children with that tag, `*` all the children, an int
# one of the entries found so far, and a closure those that it accepts. The first step sees the root.

def as-document [] { {tag: null, attributes: null, content: [$in]} }

def children-of [entry] { match $entry.content { [..] => $entry.content, _ => [] } }

def placed-children [parent: record] {
  children-of $parent.entry | enumerate | each {|child|
    {place: [...$parent.place content $child.index], entry: $child.item}
  }
}

# Follows a path from `start`, given how to find a node's children and its entry.
def follow [path: list, start: record, children: closure, entry: closure] {
  if ($path | is-empty) { error make "Empty path provided: it needs at least one step." }
  $path | reduce --fold [$start] {|step, found|
    match ($step | describe) {
      string => ($found | each --flatten $children | where $step == '*' or (do $entry $it).tag == $step)
      int => [($found | get $step)]
      closure => ($found | where {|node| do $entry $node | do $step $in })
      $other => (error make $"A step must be a string, an int or a closure, not ($other).")
    }
  }
}

# The entries that a path leads to, each with its cell path from the document.
def locate [path: list] {
  follow $path {place: [], entry: ($in | as-document)} {|node| placed-children $node } {|node| $node.entry }
}

# Give the entries that a path leads to.
export def xaccess [path: list] {
  follow $path ($in | as-document) {|entry| children-of $entry } {|entry| $entry }
}

# Replace each entry that a path leads to with what a closure makes of it.
export def xupdate [path: list, updater: closure] {
  let root = $in
  $root | locate $path | reduce --fold ($root | as-document) {|found, document|
    let changed = $found.entry | do $updater $found.entry
    $document | update ($found.place | into cell-path) { $changed }
  } | get content.0
}

# Add a child to each element that a path leads to.
export def xinsert [
  path: list
  new_entry: record
  position?: int # Its index among the children; by default it comes last
] {
  xupdate $path {|entry|
    if ($entry | xtype) != tag { return $entry }
    $entry | update content { insert ($position | default ($entry.content | length)) $new_entry }
  }
}

# Say whether an entry is a `tag`, `text`, a `comment` or a `pi` (processing instruction).
export def xtype [] {
  let entry = $in
  if ($entry | describe) == string or $entry.tag? == null { return text }
  if $entry.tag == '!' { 'comment' } else if $entry.tag starts-with '?' { 'pi' } else { 'tag' }
}
