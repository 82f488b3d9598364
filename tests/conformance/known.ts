/** Commands that nook leaves out. Each fails with an error that says so. */
export const LEFT_OUT = new RegExp(
  "^(?:(?:into )?(?:matrix|semver)|idx|job|explore|tutor|(?:from|to) kdl|explain|panic|" +
    "debug (?:info|profile|experimental-options)|view blocks|scope engine-stats|let-env|date format)\\b",
);

/** Commands whose examples change from run to run. Nushell's `tee` prints in a race with its exit. */
export const VARYING = /^(?:mktemp|tee|timeit)$/;

/** Commands with which Nushell sees only the definitions at the top level of a program. */
export const TOP_LEVEL = /^(?:view source|commandline complete)$/;

/** Accepted disagreements: the start of each one's id, and the reason for it. */
export const KNOWN: Readonly<Record<string, string>> = {
  "commandline complete, example 2": "A flag's short form is shown beside its long one, not apart.",
  "describe, example 2": "`describe --detailed` has no `rust_type`: there is no Rust here.",
  "update, example 6": "It needs `matrix`, which is left out.",
  "control: for x in 1..2 { try { continue } finally": "Nushell skips the `finally` block.",
  "literals: [1 2]\n\n| length": "After a blank line, Nushell silently drops the input of a pipe.",
  "operators: -9223372036854775808 mod -1": "The result, 0, fits; Nushell reports an overflow.",
  "operators: inf > 1e308": "Nushell's tolerance for rounding makes infinity equal any float.",
  "variables: const x = match": "Constants run on the ordinary compiler, so `match` works in them.",
};
