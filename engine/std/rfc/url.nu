# Changes to the parts of a URL.

# Replace several parts at once.
export def replace [
  --host: string
  --port: oneof<int, string> # An empty string removes it
  --path: string
  --fragment: string
  --params: oneof<record, table<key: string, value: any>>
]: string -> string {
  let parts = url parse | reject query
  let changes = {host: $host, port: $port, path: $path, fragment: $fragment, params: $params}
  $parts | merge ($changes | compact) | url join
}

# Replace the host.
export def with-host [host: string]: string -> string { replace --host $host }

# Replace the port. An empty string removes it.
export def with-port [port: oneof<int, string>]: string -> string { replace --port $port }

# Replace the path.
export def with-path [path: string]: string -> string { replace --path $path }

# Replace what follows the `#`.
export def with-fragment [fragment: string]: string -> string { replace --fragment $fragment }

# Replace the query.
export def with-params [query: oneof<record, table<key: string, value: any>>]: string -> string {
  replace --params $query
}
