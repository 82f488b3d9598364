# Ready-made settings.

# The default colours are written in here as the module is loaded.
const COLORS = COLOR_CONFIG

# Give colours for `$env.config.color_config` that suit a dark background.
export def dark-theme [] { $COLORS }

# Give colours for `$env.config.color_config` that suit a light background.
export def light-theme [] {
  $COLORS
  | items {|use, style| [$use (if $style == default { 'dark_gray' } else { $style })] }
  | into record
  | merge {bool: darkcyan, filesize: cyan_bold, shape_external_resolved: light_purple_bold}
}

# Give closures for `$env.ENV_CONVERSIONS`.
export def env-conversions [] {
  {
    path: {
      from_string: {|text| $text | split row (char esep) | path expand --no-symlink }
      to_string: {|folders| $folders | path expand --no-symlink | str join (char esep) }
    }
  }
}
