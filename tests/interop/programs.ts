/** For each plugin, programs whose results must be the same in nook and in Nushell. */
const caught = (code: string) => `try { ${code} | collect } catch {|error| $error.msg }`;

const VALUES = `[null true -9223372036854775808 2.0 "añ😀" 0x[00 ff] 3kB 5sec
  2024-02-29T01:02:03.000000004+05:30 1..5 0.5..2.0 1.. $.a.0?."b c" {"2": a, "1": b}]`;

export const PROGRAMS: Readonly<Record<string, readonly string[]>> = {
  inc: [
    "1 | inc",
    "'1.2.3' | inc --major",
    "'1.2.3' | inc -m",
    "{package: {version: '0.1.9'}} | inc package.version --patch",
    "[[a]; [1] [2]] | each { inc a }",
    caught("'1.2.3' | inc --major --minor"),
  ],
  formats: [
    `"[a]\\nb=1\\n[c]\\nd=é" | from ini`,
    `"BEGIN:VCARD\\nN:Foo\\nEND:VCARD" | from vcf`,
    `"BEGIN:VCALENDAR\\nBEGIN:VEVENT\\nSUMMARY:Tea\\nEND:VEVENT\\nEND:VCALENDAR" | from ics`,
    `"From: a@example.com\\nSubject: Hi\\n\\nBody" | from eml`,
    "{a: [1 2.5 x true]} | to plist",
    "{a: 0x[01], b: 2020-01-01} | to plist --binary | from plist",
    caught("'<' | from plist"),
  ],
  probe: [
    `${VALUES} | probe collect`,
    `${VALUES} | skip 1 | each { $in } | probe pass`,
    "[1..3..<9 5..1] | probe collect | each { each { $in } }",
    "'*.rs' | into glob | probe collect | describe",
    "probe args 1 two --level 3 --loud",
    "probe args --loud=false",
    "probe count | first 3",
    "probe count | probe pass | skip 5000 | first 2",
    "1..20000 | each { {n: $in} } | probe pass | probe collect | get n | math sum",
    "probe bytes 10000 | hash md5",
    "^head -c 300000 /dev/zero | probe pass | hash md5",
    "let k = 3; 1..3 | probe each { $in * $k }",
    "1..2 | probe each {|n| 1..2 | probe each { $in * $n } }",
    "probe count | probe through { where $it mod 2 == 1 } | first 2",
    "probe count | probe call first 2",
    "'abc' | probe call 'str reverse'",
    "probe call nothing-at-all",
    "$env.K = [old]; let before = probe env K new; [$before]",
    "probe env K 5; $env.K",
    "$env.config.plugins.probe = {a: 1}; probe context [é  1]",
    caught("probe fail 1"),
    "let t = probe tally 3; [$t.side $t.2 ($t + 4).side ($t * 2) ($t - 2) ($t | describe)]",
    "[3 1 2] | each {|n| probe tally $n } | sort | each {|t| $t.0 }",
    "(probe tally 3 | probe collect).side",
    "probe tally 3 | to json --raw",
  ],
};
