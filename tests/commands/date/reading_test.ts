import { evaluates, rejects } from "../../support/language.ts";

evaluates(
  "['2020-1-2 3:4:5 UTC' '2 Jan 2020 03:04:05Z' '20200102T030405Z'] | into datetime | uniq",
  "[2020-01-02T03:04:05Z]",
);
evaluates(
  "['1/2/2020' '13/2/2020' '5th of March 2020' '2020.12.31'] | format date %F",
  "['2020-01-02' '2020-02-13' '2020-03-05' '2020-12-31']",
);
evaluates("['12am' '12:30 pm' '10h30m'] | format date %R", "['00:00' '12:30' '10:30']");
evaluates(
  "['03:04 -0530' '03:04 EST' '03:04 GMT+3'] | format date %z",
  "['-0530' '-0500' '-0300']",
);
evaluates("'1614434140' | into datetime", "1970-01-01T00:00:01.614434140Z");
evaluates("0 | into datetime -o -5", "1969-12-31T19:00:00-05:00");
rejects("'2020-02-30' | into datetime", "datetime_parse_error");
rejects("'2020-01-02 24:00' | into datetime", "datetime_parse_error");
rejects("'2020-01-02 03:04 XYZ' | into datetime", "datetime_parse_error");
rejects("'' | into datetime", "datetime_parse_error");
rejects("1 | into datetime -o 13", "Invalid timezone");

evaluates(
  "'2020-01-02 03:04 +0200' | into datetime -f '%F %R %z' -o 5",
  "2020-01-02T06:04:00+05:00",
);
evaluates("'2020 045' | into datetime -f '%Y %j' -z u", "2020-02-14");
evaluates("'2020 53 5' | into datetime -f '%G %V %u' -z u", "2021-01-01");
evaluates("'2 january 69 3 PM' | into datetime -f '%d %B %y %I %p' -z u", "2069-01-02T15:00:00Z");
evaluates("'1.5' | into datetime -f '%s%.f'", "1970-01-01T00:00:01.5Z");
rejects("'Mon 2020-01-02' | into datetime -f '%a %F'", "cant_convert");
rejects("'2020-01' | into datetime -f '%Y-%m'", "cant_convert");
rejects("'2020-01-02x' | into datetime -f %F", "cant_convert");
rejects("99999999999999999 | into datetime -f %s", "cant_convert");

evaluates(
  "{year: 2020, millisecond: 1, timezone: '+0200'} | into datetime",
  "2020-01-01T00:00:00.001+02:00",
);
rejects("{year: 2020, month: 13} | into datetime", "valid date");
rejects("{year: 2020} | into datetime -o 2", "incompatible_parameters");

evaluates(
  "'7 February 2015 at 6:05' | date from-human | format date '%F %T'",
  "'2015-02-07 06:05:00'",
);
evaluates(
  "'1 hour, 2 minutes and 3 seconds ago at 2020-01-02 12:00' | date from-human | format date %T",
  "'10:57:57'",
);
evaluates("('last friday' | date from-human) < (date now)", "true");
rejects("'2020-02-30' | date from-human", "incorrect_value");
rejects("'soon' | date from-human", "incorrect_value");

evaluates("'Tue Mar 5 14:07:09 2024 -0800' | into datetime", "2024-03-05T14:07:09-08:00");
evaluates("'Tue Mar  5 14:07:09 2024 UTC' | into datetime", "2024-03-05T14:07:09+00:00");
