# The standard library.

export use std/util *
export use std/assert
export use std/bench
export use std/dirs
export use std/dt
export use std/formats
export use std/iter
export use std/log
export use std/math
export use std/random
export use std/testing

export-env {
  use std/log []
  use std/dirs []
}
