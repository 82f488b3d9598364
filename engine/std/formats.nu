# Formats with one value on each line.

# Read a JSON value from each line.
export def "from ndjson" [] { from json --objects }

# Read a JSON value from each line.
export def "from jsonl" [] { from json --objects }

# Write each item as a line of JSON.
export def "to ndjson" [] { each { to json --raw } | to text }

# Write each item as a line of JSON.
export def "to jsonl" [] { to ndjson }

# Read a NUON value from each line.
export def "from ndnuon" [] { lines | each { from nuon } }

# Write each item as a line of NUON.
export def "to ndnuon" [] { each { to nuon | str replace --all "\n" '\n' } | to text }
