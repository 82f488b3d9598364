# The terminal's own progress bar, set through the OSC 9;4 sequence.

def report [...codes: int] { print --no-newline $"\e]9;4;($codes | str join ';')\e\\" }

# Take the bar away.
export def clear [] { report 0 }

# Show how much is done.
export def set [percentage: int] { report 1 $percentage }

# Show how many of the steps are done.
export def set-idx [index: int, total: int] { set ($index * 100 // $total) }

# Show that the work failed.
export def error [error_code: int = 0] { report 2 $error_code }

# Show that work is going on, with no known end.
export def indeterminate [] { report 3 }

# Show that the work is paused.
export def pause [] { report 4 }
