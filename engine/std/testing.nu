# Attributes that mark commands for a test runner, which finds them with `scope commands`.

# Marks a test.
export alias "attr test" = echo

# Marks a test that should be skipped.
export alias "attr ignore" = echo

# Marks a command to run once, before all the tests.
export alias "attr before-all" = echo

# Marks a command to run before each test.
export alias "attr before-each" = echo

# Marks a command to run after each test.
export alias "attr after-each" = echo

# Marks a command to run once, after all the tests.
export alias "attr after-all" = echo
