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

const content = (xml: string) => `r#'${xml}'# | from xml | get content.content`;
evaluates(content('<?xml version="1.0"?><!--c--><a >&#x1F600;&#233;</a ><?p?>'), "['😀é']");
evaluates(content("<a>x<!--c-->y<![CDATA[]]>></a>"), "[x 'y>']");
evaluates(
  `"<é b = 'x\\ny&#10;' c=\\"&lt;\\"/>" | from xml | get attributes`,
  `{b: "x y\\n", c: '<'}`,
);
evaluates(`'<!DOCTYPE a [<!ENTITY e "]>">]><a/>' | from xml --allow-dtd | get tag`, "'a'");
for (
  const [xml, mention] of [
    ["", "root element"],
    ["<a>", "</a>"],
    ["<a><", "a name"],
    ["<a", "end the tag"],
    ["<a/><b/>", "nothing after"],
    ["<a x=1/>", "in quotes"],
    ['<a x="1" x="2"/>', "twice"],
    ['<a x="1"y="2"/>', "a space"],
    ['<a x="<"/>', "can't hold <"],
    ["<a>&</a>", "&amp;"],
    ["<a>&#0;</a>", "not a character"],
    ["<a>]]></a>", "can't hold ]]>"],
    ["<a><!-- -- --></a>", "can't hold --"],
    ["<a><![CDATA[</a>", "]]>"],
    ["<a><!x></a>", "comment or CDATA"],
    [' <?xml version="1.0"?><a/>', "must come first"],
  ] as const
) rejects(`r#'${xml}'# | from xml`, mention);
