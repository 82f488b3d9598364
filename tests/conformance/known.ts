/** Commands that nook leaves out. Each fails with an error that says so. */
export const LEFT_OUT = new RegExp(
  "^(?:(?:into )?(?:matrix|semver)|idx|job|explore|tutor|(?:from|to) kdl|explain|panic|" +
    "debug (?:info|profile|experimental-options)|view blocks|scope engine-stats|let-env|date format)\\b",
);

/** Accepted disagreements: the start of each one's id, and the reason for it. */
export const KNOWN: Readonly<Record<string, string>> = {
  "describe, example 2": "`describe --detailed` has no `rust_type`: there is no Rust here.",
};
