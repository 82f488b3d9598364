/** The settings of `$env.config`, as they stand before any is changed. */
import { Duration, Filesize, LazyRec, Rec, type Value } from "../protocol/mod.ts";

export const DEFAULT_DISPLAY_HOOK = "if (term size).columns >= 100 { table -e } else { table }";

/** What each style is used for. */
const COLORS = {
  default: "separator int float string duration range nothing binary cell-path record list block",
  green_bold: "header row_index closure binary_whitespace shape_closure shape_externalarg " +
    "shape_signature",
  green: "shape_string shape_custom shape_match_pattern",
  cyan_bold: "glob semver semver-range binary_printable shape_internalcall shape_keyword " +
    "shape_list shape_record shape_datetime shape_globpattern shape_glob_interpolation " +
    "shape_string_interpolation",
  cyan: "filesize shape_external shape_filepath shape_directory",
  light_cyan: "bool shape_bool shape_nothing",
  blue_bold: "shape_block shape_flag shape_table",
  blue: "empty shape_literal",
  purple_bold: "binary_ascii_other shape_int shape_float shape_binary shape_pipe shape_redirection",
  purple: "datetime shape_variable shape_vardecl",
  light_purple: "shape_raw_string",
  yellow_bold: "binary_non_ascii shape_range",
  yellow: "shape_operator",
  light_yellow_bold: "shape_external_resolved",
  grey42: "binary_null_char",
  dark_gray: "hints",
  default_underline: "shape_matching_brackets",
};

export function colorConfig(): Rec {
  const colors: Record<string, Value> = {};
  for (const [style, uses] of Object.entries(COLORS)) {
    for (const use of uses.split(" ")) colors[use] = style;
  }
  return Rec.of({
    ...colors,
    leading_trailing_space_bg: Rec.of({ attr: "n" }),
    selection: Rec.of({ attr: "r" }),
    selection_cursor: Rec.of({ attr: "n" }),
    search_result: Rec.of({ bg: "red", fg: "default" }),
    shape_garbage: Rec.of({ fg: "default", bg: "red", attr: "b" }),
  });
}

function displaySettings() {
  return {
    filesize: Rec.of({ unit: "metric", show_unit: true, precision: 1 }),
    table: Rec.of({
      mode: "rounded",
      index_mode: "always",
      show_empty: true,
      padding: Rec.of({ left: 1, right: 1 }),
      trim: Rec.of({ methodology: "wrapping", wrapping_try_keep_words: true }),
      header_on_separator: false,
      abbreviated_row_count: null,
      footer_inheritance: false,
      missing_value_symbol: "❎",
      batch_duration: new Duration(1e9),
      stream_page_size: 1000,
    }),
    ls: Rec.of({ use_ls_colors: true, clickable_links: true }),
    color_config: new LazyRec(Rec.empty, colorConfig),
    footer_mode: 25,
    float_precision: 2,
    use_ansi_coloring: "auto",
    datetime_format: Rec.of({ normal: null, table: null }),
    duration_max_unit: "wk",
    error_style: "fancy",
    error_lines: 1,
    display_errors: Rec.of({ exit_code: false, termination_signal: true }),
  };
}

function shellSettings() {
  const modes = "emacs vi_insert vi_normal helix_normal helix_select helix_insert".split(" ");
  return {
    completions: Rec.of({
      sort: "smart",
      case_sensitive: false,
      quick: true,
      partial: true,
      algorithm: "prefix",
      external: Rec.of({ enable: true, max_results: 100, completer: null }),
      use_ls_colors: true,
      cache_size: 100,
    }),
    history: Rec.of({
      max_size: 100_000,
      sync_on_enter: true,
      file_format: "sqlite",
      isolation: false,
      path: "",
      ignore_space_prefixed: true,
    }),
    hooks: Rec.of({
      pre_prompt: [],
      pre_execution: [],
      env_change: Rec.empty,
      display_output: DEFAULT_DISPLAY_HOOK,
      command_not_found: null,
    }),
    shell_integration: Rec.of({
      osc2: true,
      osc7: true,
      osc8: true,
      osc9_9: false,
      osc133: true,
      osc633: true,
      reset_application_mode: true,
    }),
    edit_mode: "emacs",
    show_hints: true,
    hinter: Rec.of({ closure: null }),
    keybindings: [],
    abbreviations: Rec.empty,
    menus: [],
    buffer_editor: null,
    show_banner: true,
    bracketed_paste: true,
    render_right_prompt_on_last_line: false,
    cursor_shape: Rec.from(modes.map((mode) => [mode, "inherit"])),
    use_kitty_protocol: false,
    highlight_resolved_externals: false,
    auto_cd_implicit: false,
    max_last_result_size: new Filesize(0),
  };
}

let defaults: Rec | undefined;

export function defaultConfig(): Rec {
  return defaults ??= Rec.of({
    ...displaySettings(),
    ...shellSettings(),
    recursion_limit: 50,
    rm: Rec.of({ always_trash: false }),
    clip: Rec.of({ resident_mode: true, default_raw: false }),
    explore: Rec.empty,
    plugins: Rec.empty,
    plugin_gc: Rec.of({
      default: Rec.of({ enabled: true, stop_after: new Duration(10e9) }),
      plugins: Rec.empty,
    }),
  });
}
