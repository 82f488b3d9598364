# The standard library.

export use std/util *
export module std/assert
export module std/bench
export module std/dirs
export module std/dt
export module std/formats
export module std/iter
export module std/log
export module std/math
export module std/random
export module std/testing

export-env {
  use std/log []
  use std/dirs []
}
