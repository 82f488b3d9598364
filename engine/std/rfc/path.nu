# Changes to one part of a path, or of each in a list.

def with-part [part: string, text: string] { each { path parse | update $part $text | path join } }

# Replace the extension.
export def with-extension [ext: string] { with-part extension ($ext | str trim --left --char .) }

# Replace the folder.
export def with-parent [parent: string] { with-part parent $parent }

# Replace the name, and keep the extension.
export def with-stem [stem: string] { with-part stem $stem }
