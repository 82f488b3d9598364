import { DateTime, type List, Rec } from "../../protocol/mod.ts";
import { dateFormatter } from "../../protocol/strftime.ts";

const CODES = `Y The year, in four digits or more
C The century: the year divided by 100
y The last two digits of the year
m The month, 01 to 12
b The month's name, shortened
B The month's name
h The same as %b
d The day of the month, 01 to 31
e The day of the month, padded with a space
a The weekday's name, shortened
A The weekday's name
w The weekday, from 0 for Sunday
u The weekday, from 1 for Monday
U The week of the year, where week 01 starts on the first Sunday
W The week of the year, where week 01 starts on the first Monday
G The year that the ISO 8601 week belongs to
g The last two digits of %G
V The ISO 8601 week, 01 to 53
j The day of the year, 001 to 366
D The same as %m/%d/%y
x The date, as the locale writes it
F The same as %Y-%m-%d
v The same as %e-%b-%Y
H The hour, 00 to 23
k The hour, 0 to 23, padded with a space
I The hour, 01 to 12
l The hour, 1 to 12, padded with a space
P am or pm
p AM or PM
M The minute, 00 to 59
S The second, 00 to 59
f Nanoseconds into the second
.f A point and the second's fraction, if it has one
.3f A point and three digits of the fraction
.6f A point and six digits of the fraction
.9f A point and nine digits of the fraction
3f Three digits of the fraction
6f Six digits of the fraction
9f Nine digits of the fraction
R The same as %H:%M
T The same as %H:%M:%S
X The time, as the locale writes it
r The same as %I:%M:%S %p
Z The zone, as an offset; skipped when reading
z The offset from UTC
:z The offset from UTC, with a colon
c The date and time, as the locale writes them
+ The date and time by RFC 3339
s Seconds since 1970 began in UTC
J The same as %Y%m%d
Q The same as %H%M%S
t A tab
n A new line
% A percent sign`;

/** What `--list` shows. */
export function patternCodes(): List {
  const now = DateTime.now();
  return CODES.split("\n").map((line) => {
    const code = `%${line.slice(0, line.indexOf(" "))}`;
    const Description = line.slice(code.length);
    return Rec.of({ Specification: code, Example: dateFormatter(code)(now), Description });
  });
}
