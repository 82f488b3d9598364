import { evaluates, rejects } from "../../support/language.ts";

evaluates("'<a> x &amp; <![CDATA[<y>]]> </a>' | from xml | get content.content", "['x & <y>']");
evaluates(`'<p:a xmlns:p="u" p:x="1"/>' | from xml`, "{tag: a, attributes: {x: '1'}, content: []}");
evaluates(`'<a xmlns:p="u" x="1" p:x="2"/>' | from xml | get attributes`, "{x: '1', 'p:x': '2'}");
evaluates(
  "'<a><!--c--><?p d?></a>' | from xml --keep-comments --keep-pi | get content.tag",
  "['!' '?p']",
);
evaluates(
  `'<!DOCTYPE a [<!ENTITY e "h&#105;">]><a>&e;</a>' | from xml --allow-dtd | get content.0.content`,
  "'hi'",
);
rejects("'<!DOCTYPE a><a/>' | from xml", "--allow-dtd");
rejects('"<a>\\n<b></a>" | from xml', "line 2");
rejects(
  `1..40 | each {|n| $'<!ENTITY e($n) "&e($n - 1);&e($n - 1);">' } | str join
   | $'<!DOCTYPE a [<!ENTITY e0 "x">($in)]><a>&e40;</a>' | from xml --allow-dtd`,
  "limit on characters added by entities",
);

evaluates(
  `{tag: a, attributes: {x: '"<'}, content: ["'"]} | to xml`,
  `'<a x="&quot;&lt;">&apos;</a>'`,
);
evaluates(
  "{tag: a, content: [{tag: b, content: [x]} {tag: c}]} | to xml -i 1 -s",
  "'<a>\n <b>x</b>\n <c/>\n</a>'",
);
rejects("{tag: 'a b'} | to xml", "not a valid XML name");
rejects("{tag: a, content: [{tag: '!', content: '-->'}]} | to xml", "without --");
rejects("{tag: a, attributes: {x: 1}} | to xml", "cant_convert");
rejects("{tag: a, other: 1} | to xml", "Invalid column");
