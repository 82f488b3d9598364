/** What a new config file holds, and a fuller example of each. */
export const CONFIG_TEXTS = {
  nu: {
    name: "config.nu",
    fresh: "# The interactive shell runs this file as it starts. See `config nu --doc`.\n",
    example: `# An example config.nu. \`config flatten\` lists every setting.

$env.config.show_banner = false
$env.config.buffer_editor = "vi"

# Tables and colours. \`table --list\` names the modes.
$env.config.table.mode = "compact"
$env.config.color_config.shape_string = "yellow"

# History and completion.
$env.config.history.max_size = 10_000
$env.config.completions.algorithm = "fuzzy"

# The prompt: a string, or a closure that gives one.
$env.PROMPT_COMMAND = {|| $env.PWD | path basename }
$env.PROMPT_INDICATOR = " > "

# Hooks. This one shares \`kv set --universal\` variables between open shells.
$env.config.hooks.pre_execution ++= [(kv universal-variable-hook)]

# Keys. \`keybindings list\` names what they can do.
$env.config.keybindings ++= [{
    modifier: alt
    keycode: char_j
    event: {edit: InsertString, value: " | to json"}
}]
$env.config.abbreviations.gs = "git status"
`,
  },
  env: {
    name: "env.nu",
    fresh: "# The interactive shell runs this file before config.nu. See `config env --doc`.\n",
    example: `# An example env.nu. It has run by the time config.nu is parsed, so it can set
# the folders in which that file's \`use\` and \`source\` look.

$env.NU_LIB_DIRS ++= [("~/scripts" | path expand)]
$env.PATH = $env.PATH | prepend ("~/.local/bin" | path expand)
`,
  },
} as const;
