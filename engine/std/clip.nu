# The clipboard, reached through the terminal's OSC 52 sequence.

# Copy the input to the clipboard, drawn as a table if it is not text.
export def copy52 [
  --ansi (-a) # Keep colours
]: any -> nothing {
  let text = table --expand | into string | if $ansi { $in } else { $in | ansi strip }
  print --no-newline $"\e]52;c;($text | encode base64)\e\\"
}

# Give what the clipboard holds.
export def paste52 []: nothing -> string {
  term query "\e]52;c;?\e\\" --prefix "\e]52;c;" --terminator "\e\\" | decode | decode base64 | decode
}

# Put some text in front of each line.
export def prefix [prefix: string]: any -> string {
  table --expand | into string | split row "\n" | each { $prefix + $in } | str join "\n"
}
