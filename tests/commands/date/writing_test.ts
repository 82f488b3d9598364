import { evaluates, rejects } from "../../support/language.ts";

evaluates(
  "[2021-01-03 2018-12-31] | format date '%G-%V %U %W %j %u'",
  "['2020-53 01 00 003 7' '2019-01 52 53 365 1']",
);
evaluates("1969-12-31T23:59:59.5Z | format date '%s %.f %3f %f'", "'-1 .500 500 500000000'");
evaluates(
  "2021-03-04T00:06:07+02:00 | format date '%-d|%_m|%l%P|%::z|%%J'",
  "'4| 3|12am|+02:00:00|%J'",
);
evaluates("2021-03-04T15:06:07Z | format date '%x %X'", "'03/04/2021 03:06:07 PM'");
evaluates(
  "$env.LC_TIME = 'de_DE.UTF-8'; 2021-03-04 | format date '%x %A %B'",
  "'04.03.2021 Donnerstag März'",
);
evaluates("'12345-01-01 0:00Z' | format date", "'+12345-01-01T00:00:00+00:00'");
evaluates("format date --list | where Specification == '%%' | get 0.Example", "'%'");
rejects("2021-03-04 | format date '%E'", "invalid format");
rejects("2021-03-04 | format date '%'", "invalid format");

evaluates(
  "[2020-01-01 2020-07-01] | date to-timezone america/new_york | format date %z",
  "['-0500' '-0400']",
);
evaluates(
  "date list-timezone | each {|row| 2020-01-01 | date to-timezone $row.timezone | into int } | uniq | length",
  "1",
);
rejects("2020-01-01 | date to-timezone Mars/Olympus", "invalid time zone");
rejects("2020-01-01 | date to-timezone '+2500'", "invalid time zone");
