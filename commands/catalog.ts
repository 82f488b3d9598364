// deno-fmt-ignore-file
// Written by `deno task catalog`.
import type { CommandGroup } from "../engine/registry.ts";

export const CATALOG: readonly CommandGroup[] = [
  {
    category: "bits",
    load: () => import("./bits/mod.ts"),
    names: ["bits and","bits not","bits or","bits rol","bits ror","bits shl","bits shr","bits xor"],
  },
  {
    category: "bytes",
    load: () => import("./bytes/mod.ts"),
    names: ["bytes add","bytes at","bytes build","bytes collect","bytes ends-with","bytes index-of","bytes length","bytes remove","bytes replace","bytes reverse","bytes split","bytes starts-with"],
  },
  {
    category: "chart",
    load: () => import("./chart/mod.ts"),
    names: ["histogram"],
  },
  {
    category: "conversions",
    load: () => import("./conversions/fill/mod.ts"),
    names: ["fill"],
  },
  {
    category: "conversions",
    load: () => import("./conversions/mod.ts"),
    names: ["format bits","format duration","format filesize","format number","into binary","into bool","into cell-path","into duration","into filesize","into float","into glob","into int","into record","into string","into value","split cell-path"],
  },
  {
    category: "core",
    load: () => import("./core/check/mod.ts"),
    names: ["nu-check"],
  },
  {
    category: "core",
    load: () => import("./core/left_out/mod.ts"),
    names: ["date format","debug experimental-options","debug info","debug profile","explain","explore","from kdl","idx","into matrix","into semver","into semver-range","job","let-env","matrix","panic","scope engine-stats","semver","to kdl","tutor","view blocks"],
  },
  {
    category: "core",
    load: () => import("./core/mod.ts"),
    names: ["attr category","attr complete","attr complete external","attr deprecated","attr example","attr search-terms","collect","describe","do","echo","error make","exit","ignore","overlay list","print","run-internal","version"],
  },
  {
    category: "database",
    load: () => import("./database/stor/mod.ts"),
    names: ["stor create","stor create-table","stor delete","stor export","stor import","stor init","stor insert","stor open","stor reset","stor update"],
  },
  {
    category: "database",
    load: () => import("./database/mod.ts"),
    names: ["into sqlite","query db","schema"],
  },
  {
    category: "date",
    load: () => import("./date/mod.ts"),
    names: ["date from-human","date humanize","date list-timezone","date now","date to-timezone","format date","into datetime"],
  },
  {
    category: "debug",
    load: () => import("./debug/mod.ts"),
    names: ["debug","debug env","metadata","metadata access","metadata set","timeit","view files","view ir","view source","view span"],
  },
  {
    category: "env",
    load: () => import("./env/mod.ts"),
    names: ["cd","hide-env","load-env","pwd","with-env"],
  },
  {
    category: "filesystem",
    load: () => import("./filesystem/ls/mod.ts"),
    names: ["ls"],
  },
  {
    category: "filesystem",
    load: () => import("./filesystem/open/mod.ts"),
    names: ["open"],
  },
  {
    category: "filesystem",
    load: () => import("./filesystem/save/mod.ts"),
    names: ["save"],
  },
  {
    category: "filesystem",
    load: () => import("./filesystem/mod.ts"),
    names: ["cp","du","glob","mkdir","mktemp","mv","rm","start","touch","watch"],
  },
  {
    category: "filters",
    load: () => import("./filters/find/mod.ts"),
    names: ["find"],
  },
  {
    category: "filters",
    load: () => import("./filters/par_each/mod.ts"),
    names: ["par-each"],
  },
  {
    category: "filters",
    load: () => import("./filters/tee/mod.ts"),
    names: ["tee"],
  },
  {
    category: "filters",
    load: () => import("./filters/mod.ts"),
    names: ["all","any","append","chunk-by","chunks","columns","combinations","compact","default","difference","drop","drop column","drop nth","each","each while","enumerate","every","filter","first","flatten","get","group-by","headers","insert","interleave","intersect","is-empty","is-not-empty","items","join","last","length","merge","merge deep","move","peek","permutations","prepend","reduce","reject","rename","reverse","roll down","roll left","roll right","roll up","rotate","select","shuffle","skip","skip until","skip while","slice","sort","sort-by","split list","take","take until","take while","transpose","union","uniq","uniq-by","update","update cells","upsert","values","where","window","wrap","zip"],
  },
  {
    category: "formats",
    load: () => import("./formats/csv/mod.ts"),
    names: ["from csv","from tsv","to csv","to tsv"],
  },
  {
    category: "formats",
    load: () => import("./formats/html/mod.ts"),
    names: ["to html"],
  },
  {
    category: "formats",
    load: () => import("./formats/markdown/parse/mod.ts"),
    names: ["from md"],
  },
  {
    category: "formats",
    load: () => import("./formats/markdown/mod.ts"),
    names: ["to md"],
  },
  {
    category: "formats",
    load: () => import("./formats/msgpack/mod.ts"),
    names: ["from msgpack","from msgpackz","to msgpack","to msgpackz"],
  },
  {
    category: "formats",
    load: () => import("./formats/sheets/mod.ts"),
    names: ["from ods","from xlsx"],
  },
  {
    category: "formats",
    load: () => import("./formats/toml/mod.ts"),
    names: ["from toml","to toml"],
  },
  {
    category: "formats",
    load: () => import("./formats/xml/mod.ts"),
    names: ["from xml","to xml"],
  },
  {
    category: "formats",
    load: () => import("./formats/yaml/mod.ts"),
    names: ["from yaml","from yml","to yaml","to yml"],
  },
  {
    category: "formats",
    load: () => import("./formats/mod.ts"),
    names: ["from json","from jsonl","from ndjson","from nuon","from ssv","from url","to json","to jsonl","to ndjson","to nuon","to text","to txt"],
  },
  {
    category: "generators",
    load: () => import("./generators/calendar/mod.ts"),
    names: ["cal","seq date"],
  },
  {
    category: "generators",
    load: () => import("./generators/mod.ts"),
    names: ["generate","seq","seq char"],
  },
  {
    category: "hash",
    load: () => import("./hash/mod.ts"),
    names: ["hash md5","hash sha256"],
  },
  {
    category: "help",
    load: () => import("./help/mod.ts"),
    names: ["abbr","attr","bits","bytes","config","date","detect","error","format","from","hash","help","help aliases","help commands","help escapes","help externs","help modules","help operators","help pipe-and-redirect","into","keybindings","kv","math","path","plugin","query","random","roll","scope","scope aliases","scope commands","scope externs","scope modules","scope variables","split","stor","str","sys","term","to","url","view"],
  },
  {
    category: "history",
    load: () => import("./history/mod.ts"),
    names: ["history","history import","history session"],
  },
  {
    category: "kv",
    load: () => import("./kv/admin/mod.ts"),
    names: ["kv export","kv import","kv sessions","kv sessions remove","kv tables","kv watch"],
  },
  {
    category: "kv",
    load: () => import("./kv/hook/mod.ts"),
    names: ["kv env","kv load-env","kv universal-variable-hook"],
  },
  {
    category: "kv",
    load: () => import("./kv/mod.ts"),
    names: ["kv cache","kv clear","kv drop","kv get","kv list","kv set","kv update"],
  },
  {
    category: "math",
    load: () => import("./math/mod.ts"),
    names: ["math abs","math arccos","math arccosh","math arcsin","math arcsinh","math arctan","math arctanh","math avg","math cbrt","math ceil","math cos","math cosh","math exp","math floor","math ln","math log","math max","math median","math min","math mode","math product","math round","math sin","math sinh","math sqrt","math stddev","math sum","math tan","math tanh","math variance"],
  },
  {
    category: "network",
    load: () => import("./network/http/mod.ts"),
    names: ["http","http delete","http get","http head","http options","http patch","http pool","http post","http put"],
  },
  {
    category: "network",
    load: () => import("./network/url/mod.ts"),
    names: ["url build-query","url decode","url encode","url join","url parse","url split-query"],
  },
  {
    category: "network",
    load: () => import("./network/mod.ts"),
    names: ["port","version check"],
  },
  {
    category: "path",
    load: () => import("./path/mod.ts"),
    names: ["path basename","path dirname","path exists","path expand","path join","path parse","path relative-to","path self","path split","path type"],
  },
  {
    category: "platform",
    load: () => import("./platform/ansi/mod.ts"),
    names: ["ansi","ansi gradient","ansi link","ansi strip"],
  },
  {
    category: "platform",
    load: () => import("./platform/input/mod.ts"),
    names: ["input","input list","input listen"],
  },
  {
    category: "platform",
    load: () => import("./platform/mod.ts"),
    names: ["clear","is-admin","is-redirected","is-terminal","kill","sleep","term query","term size","ulimit","umask","whoami"],
  },
  {
    category: "plugin",
    load: () => import("./plugin/new/mod.ts"),
    names: ["plugin new"],
  },
  {
    category: "plugin",
    load: () => import("./plugin/mod.ts"),
    names: ["plugin add","plugin list","plugin rm","plugin stop"],
  },
  {
    category: "random",
    load: () => import("./random/mod.ts"),
    names: ["random binary","random bool","random chars","random float","random int","random pass","random uuid"],
  },
  {
    category: "shells",
    load: () => import("./shells/complete/mod.ts"),
    names: ["commandline complete"],
  },
  {
    category: "shells",
    load: () => import("./shells/highlight/mod.ts"),
    names: ["ast","nu-highlight"],
  },
  {
    category: "shells",
    load: () => import("./shells/mod.ts"),
    names: ["abbr list","banner","commandline","commandline edit","commandline get-cursor","commandline set-cursor","commandline set-prompt","config env","config flatten","config nu","config reset","config use-colors","keybindings default","keybindings list","keybindings listen"],
  },
  {
    category: "strings",
    load: () => import("./strings/detect/mod.ts"),
    names: ["detect columns","detect type"],
  },
  {
    category: "strings",
    load: () => import("./strings/encodings/mod.ts"),
    names: ["decode","decode base32","decode base32hex","decode base64","decode hex","encode","encode base32","encode base32hex","encode base64","encode hex"],
  },
  {
    category: "strings",
    load: () => import("./strings/stats/mod.ts"),
    names: ["str stats"],
  },
  {
    category: "strings",
    load: () => import("./strings/mod.ts"),
    names: ["char","format pattern","lines","parse","split chars","split column","split row","split words","str camel-case","str capitalize","str contains","str distance","str downcase","str ends-with","str escape-regex","str expand","str index-of","str join","str kebab-case","str length","str lowercase","str pascal-case","str replace","str reverse","str screaming-snake-case","str snake-case","str starts-with","str substring","str title-case","str trim","str upcase","str uppercase"],
  },
  {
    category: "system",
    load: () => import("./system/info/mod.ts"),
    names: ["ps","sys cpu","sys disks","sys host","sys mem","sys net","sys temp","sys users","uname"],
  },
  {
    category: "system",
    load: () => import("./system/mod.ts"),
    names: ["complete","exec","run-external","which"],
  },
  {
    category: "viewers",
    load: () => import("./viewers/mod.ts"),
    names: ["grid","inspect","table"],
  },
];
