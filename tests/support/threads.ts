/** Nushell code that waits, for at most about a minute, until a file exists. */
export function awaiting(file: string): string {
  return `(for try in 0..6000 { if (${file} | path exists) { break }; ` +
    `if $try == 6000 { error make {msg: 'the items did not overlap'} }; sleep 10ms })`;
}

/**
 * A program that runs `body` on a worker thread, with `$item` set, and gives its result. The first
 * item holds its own thread until the second has run, so the second must run on another.
 */
export function onWorker(body: string, item = "null"): string {
  return `let done = $env.HOME | path join done; [[] [(${item})]] | par-each -k -t 2 {|box| ` +
    `if $box == [] { ${awaiting("$done")} } else { let item = $box.0; ` +
    `try { [(${body})] } finally { touch $done } } } | collect | get 0.0`;
}
