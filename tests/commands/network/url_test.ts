import { evaluates, rejects } from "../../support/language.ts";

evaluates("'a b-_~/:.é' | url encode", '"a%20b%2D%5F%7E/:.%C3%A9"');
evaluates("'a+b%zz%41' | url decode", '"a+b%zzA"');
evaluates("'%ff' | url decode --binary | decode latin1", '"ÿ"');
rejects("'%ff' | url decode", "non_utf8");
evaluates("{a: '*~ é', b: 1.0, c: [1 2], d: []} | url build-query", '"a=*%7E+%C3%A9&b=1&c=1&c=2"');
rejects("{a: null} | url build-query", "unsupported_input");
evaluates("'?a&=b&&c=1=2' | url split-query", '[[key, value]; ["?a", ""], ["", b], [c, "1=2"]]');
evaluates(
  "'HTTP://u:p@É.com:80/a/../c?x=1 2#f' | url parse",
  '{scheme: http, username: u, password: p, host: "xn--9ca.com", port: "", path: /c, query: "x=1%202", fragment: f, params: [[key, value]; [x, "1 2"]]}',
);
rejects("'nope' | url parse", "unsupported_input");
evaluates(
  "{scheme: http, host: a, port: 80, username: u, fragment: '#f'} | url join",
  '"http://u@a:80#f"',
);
rejects("{scheme: http} | url join", "missing_parameter");
rejects(
  "{scheme: http, host: a, query: 'a=1', params: {a: 2}} | url join",
  "incompatible_parameters",
);
evaluates("'https://a.b/?q=x%20y' | url parse | url join", "'https://a.b/?q=x%20y'");

evaluates("'a+b%zz%C3=1=2&&x' | url split-query", "[[key value]; ['a b%zz\ufffd' '1=2'] [x '']]");
evaluates("['é😀-' 0x[ff 41 20]] | url encode", "['%C3%A9%F0%9F%98%80%2D' '%FFA%20']");
