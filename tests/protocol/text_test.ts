/** The display settings, as the commands that write values as text follow them. */
import { evaluates, rejects } from "../support/language.ts";

const DAYS = "$env.config.duration_max_unit = 'day'";
evaluates(`${DAYS}; 3wk + 1hr | into string`, "'21day 1hr'");
evaluates(`${DAYS}; [(3wk | to text) ([3wk] | str join)]`, "['3wk' '3wk']");
evaluates("$env.config.duration_max_unit = 'us'; 1001001ns | into string", "'1001µs 1ns'");
evaluates(
  "-9223372036854775807 - 1 | into duration | into string | str substring ..12",
  "'-15250wk 1day'",
);
evaluates("-9223372036854775807 - 1 | into filesize | into string", "'-9.2 EB'");

const DATES = "$env.config.datetime_format = {normal: '%Y', table: '%m'}";
evaluates(`${DATES}; {a: 2020-03-04} | format pattern '{a}'`, "'2020'");
evaluates(`${DATES}; [2020-03-04] | to md`, "'* 2020'");
evaluates(`${DATES}; 2020-03-04 | to html | str contains '>03<'`, "true");
rejects("$env.config.datetime_format.normal = '%!'; [2020-03-04] | to md", "invalid format");
