# Conversions between lists, records and tables.

# Make a list of any value. A record gives a row for each field.
export def "into list" []: any -> list {
  let value = $in
  match ($value | describe --detailed).type {
    list => $value
    range => ($value | each { $in } | collect)
    record => ($value | transpose key value)
    _ => [$value]
  }
}

# Set tables side by side.
export def columns-into-table []: list<table> -> table {
  let parts = $in
  let height = $parts | each { length } | append 0 | math max
  0..<$height | each {|row| $parts | each { get --optional $row } | into record }
}

# Make a one-column table of each of a record's lists.
export def record-into-columns []: record -> list { items {|name, cells| $cells | wrap $name } }

# Split a table into one-column tables.
export def table-into-columns []: table -> list<table> {
  let rows = $in
  $rows | columns | each {|name| $rows | select $name }
}

# Make a record of a list. Items beyond the names are named by their index.
export def name-values [...names: string]: [list -> record, range -> record] {
  enumerate | each {|each| [($names | get --optional $each.index | default $"($each.index)") $each.item] } | into record
}
