# Tools for events from the terminal.

# Print each event as it arrives, until Escape is pressed.
export def display [
  --types (-t): list<string> # The kinds of event, as `input listen` takes them
  --raw (-r) # Add each key's numeric code
] {
  loop {
    let event = input listen --types=$types --raw=$raw
    if $event.type == key and $event.code == esc { break }
    print ($event | to nuon)
  }
}
