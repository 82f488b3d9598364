# Rounding of dates.

# Go back to the start of the period, as the date's own clock counts periods.
export def "date floor" [period: duration]: datetime -> datetime {
  let moment = $in
  let clock = $moment | format date '%Y-%m-%dT%H:%M:%S%.9fZ' | into datetime
  $moment - ($clock - 1970-01-01T00:00:00Z) mod $period
}

# Go on to the start of the next period.
export def "date ceil" [period: duration]: datetime -> datetime { ($in | date floor $period) + $period }
