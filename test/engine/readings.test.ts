/**
 * Which reading answers, and on what grounds. Two `‸` mark a pair, and one a tag with no partner.
 * `…` stands for more lines than the first block of a search holds.
 */
import { describe as group, expect, test } from 'vitest';
import { describe } from '../../ts-src/info/engine/describe';
import { planWhole } from '../../ts-src/engine/rename/whole-plan';
import { planNearby } from '../../ts-src/engine/rename/near-plan';
import { setBuffer } from '../../ts-src/host/buffer';
import { renamer, requestFor } from '../harness/engine';

const NEAR_LAYOUT = 'near: by nesting and layout';
const NEAR_NESTING = 'near: by nesting';
const WHOLE_NESTING = 'whole: by nesting';
const WHOLE_LAYOUT = 'whole: by layout, since a tag of its name is unpaired';
const UNDECIDED = 'whole: since a tag of its name is unpaired, and the layout does not decide';

/** By the answer for the first mark. A text may start with its filetype and a colon. */
const CASES: Record<string, string[]> = {
  [NEAR_LAYOUT]: [
    '<b>\n<<<<<<< ours\n  <b c>\n=======\n  ‸<b d>\n>>>>>>> theirs\n  ‸</b>\n</b>',
    '<b>\n<i>\n‸<b>\n  x\n‸</b>\n</i>\n</b>',

    '<b>\n  ‸<b>x‸</b> <i c="<b></b>">\n</b>',
    '‸<b>a<b>b</b>‸</b> {% else %}',
    '‸<b>x‸</b>',
    '<b>\n‸<b>x‸</b>',
    '<b>‸<b>x‸</b></b>',
    '‸<b><b>x</b><b/><b c="d" />‸</b>',
    '‸<b><bb>‸</b>',
    '‸<b>\n  x\n‸</b>',
    '‸<b>\n<!-- x -->\n  x\n‸</b>',
    '‸<b>\n\tx\n\n\tit"s {\n‸</b>',
    '<b>\n  ‸<b>\n    x\n  ‸</b>',
    '  ‸<b>\n    x\n  ‸</b>\n</b>',
    '<b>\n\n‸<b>\n  x\n‸</b>',
    '‸<b></Ab>‸</b>',
    '<b c="d">‸<b>x‸</b></b>',
    '<b/>‸<b>x‸</b>',
    '<b>‸<b>x‸</b></b >',
    '<b>‸<b>‸</b><b>{% else %}</b></b>',
    '<b></b>\n‸<b>\n  x\n‸</b>\n<b>',
    '</b>\n‸<b>\n  x\n‸</b>',
    '‸<b\n  c="d"\n>\n  x\n‸</b\n>',
    '‸<b>\n  <b>\n  …\n  </b>\n  <b\n  />\n  …\n‸</b>',
    '‸<b>\n  <!-- <b></b> -->\n  <?php echo "<b>" ?></b>\n‸</b>',
    '<b>‸<b>\n  x\n‸</b></b>',
    'a ‸<b> {\n  x\n} ‸</b>',
    '‸<DIV>x‸</DIV>',
    '‸<Box><box></box></A>‸</Box>',
    '‸<a href=/b/>x‸</a>',
    '‸<a b={{c: ">"}} d=\'>\'>x‸</a>',
    '‸<a @b(c > d) e=>f>x‸</a>',
    '‸<ui/card>x‸</ui/card>',
    '‸<$a>x‸</$a>',
    '‸<h{{ n }}>x‸</h{{ n }}>',
    'H‸<sub>2‸</sub>',
    'a://b ‸<b>x‸</b>',
    '// ‸<b>x‸</b>',
    '‸<b><!-- x -->{y}<?z?><%z%>/**/@**@<![CDATA[]]>`z`<script></script>‸</b>',
    'php:<?php f(\'‸<b>\', "‸</b>");',
    'php:<?php f("‸<b c=\\"d\\">", \'‸</b>\');',
    'jsx:‸<>x‸</>',
    'tsx:‸<A<B<C>> d="e">x‸</A>',
  ],
  [NEAR_NESTING]: [
    '‸<b>\n<b>c</b>\n<!-- x -->‸</b>',
    '<b>\n  <b>\n  ‸<b>\n  x\n  ‸</b>\n  </b>\n</b>\n{% if a %}</b>{% else %}</b>{% endif %}',
    '{% if a %}{% else %}<b>x</b>\n‸<b>\n‸</b>\n{% if a %}{% else %}{% endif %}',
    '‸<b>\n‸</b>',
    '<b>\n‸<b>\nx\n‸</b>\n</b>',
    '<b>\n‸<b>\n  x\n‸</b>\n</b>',
    '<b>\n  <i></i>\n‸<b>\n  x\n‸</b>\n</b>',
    '<b>‸<b>x‸</b>\n</b>',
    '<b>\n  ‸<b>\n  x\n  ‸</b>\n</b>\n<b>',
    '<b>\n  <b>\n  …\n  ‸<b>\n  x\n  ‸</b>\n  …\n  </b>\n</b>\n</b>',
    '<b\n>\n…\n‸<b>\nx\n‸</b>\n…\n<b/></b>',
    '  ‸<b>\nx\n  ‸</b>',
    '‸<b>x\n  y‸</b>',
    '  x ‸<b>y\n‸</b>',
    '‸<b>\n{% if a %}<b></b>{% else %}<b></b>{% endif %}\n‸</b>',
    '// ‸<b>\n// x\n// ‸</b>',
    '<!-- ‸<b> -->\nx\n<!-- ‸</b> -->',
  ],
  [WHOLE_NESTING]: [
    'javascript:function f() {\n    a("‸<b>{");\n}\nfunction g() {\n  c("‸</b>");\n}',
    'javascript:function f() {\n  a("‸<b>{");\n}\nfunction h() {}\nfunction g() {\n  c("‸</b>");\n}',
    'php:<?php for (;;) {\n    $a = "‸<b>{";\n}\nif (a) {\n  $a = "‸</b>";',
    'javascript:h = `‸<b>${"<b>" + x}</b>‸</b>`',
    'javascript:h = `‸<b><b>${x + "</b>"}‸</b>`',
    'javascript:h = `<b></b>‸<b>${"<b>"}</b>‸</b>`',
    'javascript:$("<b>").html("‸<b>" + x + "‸</b>")',
    'javascript:w = jQuery( "<b c=d>", e );\nh = "‸<b>";\nh += "‸</b>";',
    'javascript:$("‸<b>" + x + "{‸</b>")',
    'php:<?php if (a) {\n  $a = "‸<b>{";\n}\nif (a) {\n  $a = "‸</b>";',
    'php:<?php $a = "</p>‸<p>{"; $a .= "‸</p><p>";',
    'php:<?php if (a) {\n    $a = "</p>‸<p>{";\n  $a .= "‸</p><p>"; }',
    'php:<?php function f() {\n  $a = "‸<li>{";\n}\nfunction g() {\n  $a = "‸</li><li>";\n}',
    'php:<?php // </p>‸<p> {\n?><?php // ‸</p>',
    'php:‸<p>{<?php echo "</p><p>"; ?>‸</p>',
    'php:<?php echo "‸<b>"; ?>\n<b>x</b><b/>\n‸</b>',
    'php:<?php echo "<b>"; ?>\n‸<b>{x‸</b>\n</b>',
    'php:<?php function f() { ?>\n  <b>\n<?php }\nfunction g() { ?>\n  ‸<b>\n  x\n    ‸</b>',
    'php:<?php function f() { ?>\n    <b>\n  <?php }\n  function g() { ?>\n    ‸<b>\n  x\n      ‸</b>',
    'php:<?php $a = "‸<b>{"; $c = "<b></b>"; if (a) {} else {}\n$d = "‸</b>";',
    'php:<?php $a = "<b>";\nif (a) {} else { $c = "<b>"; }\n$a = "‸<b>{"; $a = "‸</b>"; $a = "</b>"; $a = "</b>";',
    'php:<?php $a = "<b>"; if (a) {} else {\n  $a = "‸<b>{"; $a = "‸</b>"; }\n$a = "</b>";',
    'php:<?php $a = "‸<b>{"; $a = "‸</b>"; if (a) {} else {} $a = "<b>"; $a = "</b>";',
    'jinja:<b>{% if a %}{% else %}‸<b>/*‸</b>{% endif %}</b>',
    'javascript:a = "‸<b>{"; c = "<b>"; c = "</b>"; d = "‸</b>";',
    'javascript:a = "<b>"; c = "‸<b>{"; d = "‸</b>"; e = "</b>";',
    '‸<script>\n  a = "<script>";\n‸</script>',
    '‸<title>{x‸</title>',
    '‸<b><i c="<b>"></i><i c="</b>"></i>‸</b>',
    'jinja:‸<b>\n{% if a %}<i><b></i>{% endif %}\n‸</b>',
    '‸<b>\nx\n  ‸</b>',
    '‸<b><b></B><B></b>‸</b>',
    '‸<B><B></b><b></B>‸</B>',
    '‸<b>\n<b></B><B></b>\n‸</b>',
    '‸<b><b></B>\n  x\n<B></b>‸</b>',
    '‸<b>\nx<!-- <b> -->\n<!-- </b> -->\n‸</b>',
    '‸<b><i c="<b></b>"></i>\n  x\n‸</b>',
    '‸<b>\n  <!-- <b></b> -->\nx ‸</b>',
    'a‸<B>x‸</B>',
    '<i‸<b>x‸</b>',
    '‸<b>/*‸</b>',
    '‸<b>{{‸</b>',
    'a ‸<b>{\n  x\n‸</b>',
    '‸<b>{\n  x\na ‸</b>',
    '‸<b> <!-- --> <!--x-->-->\n  x\n‸</b>',
    `<i>‸<link>{${'text '.repeat(100)}‸</link></i>`,
    'php:<?php /* ‸<b> { */ $a = "<b>"; // ‸</b>',
    'php:<?php $a = "‸<b>{"; $c = "<b></b><bb>"; $d = "‸</b>";',
    'php:<b>\n  <?php echo "‸<b>"; echo "<b></b>"; // <b> ?>\n  <i>\n  ‸</b>\n</b>',
    '‸<b>"‸</b>',
    '‸<b>{‸</b>',
    '‸<b>x ‸</B>',
    '‸<B>x ‸</b>',
    '‸<b><b></B>‸</b>',
    '‸<b>x // ‸</b>',
    '‸<b c="</b>">x‸</b>',
    "‸<b><i c='</b>'></i>\n‸</b>",
    '‸<b><i c="<b>"></i><!-- </b> -->‸</b>',
    ...[
      '<!-- </b> -->',
      '<?php "</b>" ?>',
      '<% </b> %>',
      '<![CDATA[</b>]]>',
      '<script></b></script>',
      '<textarea></b></textarea>',
    ].map((hidden) => `‸<b>${hidden}\n‸</b>`),
    '‸<b>\n{% comment "a" %}\n<b>\n{% endcomment %}\n‸</b>',
    'razor:‸<b>@* </b> *@\n‸</b>',
    'jsx:‸<b /* </b> */>\n‸</b>',
    "jsx:‸<b>{'</b>'}\n‸</b>",
    'markdown:‸<b>`</b>`\n‸</b>',
    'liquid:‸<b>{% comment %}</b>{% endcomment %}\n‸</b>',
    'tsx:‸<B>{f<B>(1)}‸</B>',
    'tsx:‸<b><L<b> />‸</b>',
    '<i><b></i>\n‸<b>\nx\n‸</b>',
    '‸<b>\nx\n‸</b>\n<i></b></i>',
    '</b>\n‸<b>\nx\n  ‸</b>\n<b>',
    '<ul><li>a‸<li>b‸</li></ul>',
    '‸<b><i><b></i>‸</b>',
    '‸<link>{‸</link>',
    'php:<?php if (a) { $b = "‸<b>";\n} $c = "‸</b>";',
    'php:<?php $a = "<b>"; if (a) { $a = "‸<b c=\'" . $d; } $e = "\'>‸</b></b>";',
    'php:<?php function f() {\n  $a = "<b>";\n}\nfunction g() {\n  $a = "‸<b>";\n  if (a) {\n    $a = "‸</b>";',
    'php:<?php echo "‸<b>"; ?>\nx\n‸</b>',
    'php:‸<b>\n<?= "‸</b>" ?>',
    'php:<?php // ‸<b> {\n/* ‸</b> */',
    `‸<b>{${'\n<i><u>text</u><br></i>'.repeat(300)}‸</b>`,
  ],
  [WHOLE_LAYOUT]: [
    'php:<?php f("‸<b>x‸</b></b>", "y</b>");',
    'javascript:h = `\n‸<b>\n  <b>\n  x\n‸</b>`',
    'javascript:h = `\n‸<b>\n  ${a ? "<b c>" : "<b d>"}\n  </b>\n‸</b>`',
    '  <b>\n    …\n  ‸<b>\n    x\n  ‸</b>',
    '‸<b>\n  x\n‸</b>\n  y\n</b>',
    'php:<?php\necho "‸<b>";\necho "‸</b></b>";',
    'php:‸<div class="clear">‸</div></div></div>',
    'php:<?php echo "‸<b>" . $a . "‸</b></b>";',
    'javascript:a = "‸<b>" + c + "‸</b></b>";',
    'php:<?php\n$a = "<p>";\n$a .= "‸<p>" . f(\n$b\n) . "‸</p>";',
    'php:<?php\n$a = "‸<p>" . f(\n$b\n) . "‸</p>";\n$a .= "</p>";',
    'php:‸<b>\n  <?php if (a) { echo "</b>"; return; }\necho "‸</b>";',
    'php:<?php\necho "‸<b>";\n  echo "<b>"; ?>\n‸</b>',
    'javascript:a = "<b>";\n  a = "‸<b>{";\n  x;\n  a = "‸</b>";',
    'php:<?php\n$a = "‸<b>";\n  $a = "<b>";\n$a = "‸</b>";',
    '‸<b>\n  <b>\n‸</b>',
    '‸<b>\n<<<<<<< ours\n  <b c>\n=======\n  <b d>\n>>>>>>> theirs\n  </b>\n‸</b>',
    '‸<b>\n  </b>\n  …\n‸</b>',
    '<b>\n  ‸<b>\n    <b>\n    …\n  ‸</b>\n</b>',
    '<b>\n‸<b>{‸</b>',
    '<b>\n  a ‸<b>{\n    x\n  ‸</b>',
    '<i>\n  <b>\n</i><b>\n  a ‸<b>{\n    x\n  ‸</b>',
    'php:<b>\n  ‸<b>{\n  x\n  ‸</b>',
    'php:<?php $a = "<b>";\n  $a = "‸<b>{";\n  x;\n  $a = "‸</b>";',
    'jsx:a = <b>\n  ‸<b>\n    x</b>\n  ‸</b>\n</b>;',
  ],
  [UNDECIDED]: [
    'php:<b>\n  x\n‸<b>\ny\n</b>',
    '<i>\n<b>\n‸<b>\n  x\n</b>\n</i>',
    '<i>\n‸<b>\n  x\n</b>\n</b>\n</i>',

    '<b\n  c\n>\n‸<b>\n  x\n</b>',
    'php:<?php\n$a = "‸<b>";\n$c = "</b></b>";',
    'php:<?php\n$a = "<b>";\n  x;\n$a = "‸<b>";\n$a = "</b>";',
    'php:‸<b>x</b> y</b>',
    'php:<b>‸<b>x</b>',
    '‸<b>x</b></b>',
    'php:<?php\n$a = ($c ? "<p c>" :\n"‸<p>") . f(\n$b\n) . "</p>";',
    '<i>\n  <b>\n<u></u>\n  ‸<b>\n  x\n    </b>\n</i>',
    'php:<?php $a = "‸<b>{";\nif (a) {\n  $a = "</b>";\n} else {\n  $a = "</b>";\n}',
    'php:<?php if (a) {\n  $a = "<b>";\n} else {\n  $a = "<b>";\n}\n  $a = "‸</b>";\n  $a = "</b>";',
    '<b>\n  ‸<b>\n</b>',
    '<b>\n‸<b>\n</b>',
    '<b>\n‸<b>\n  x\n</b>',
    '‸<b>\n  x\n</b>\n</b>',
    '<b>\n  x\n‸</b>\n</b>',
    '<b>\n  x\n  ‸</b>\n</b>',
    '<b>\n<i></i>\n‸<b>\n</b>',
    '<b>‸<b>x</b>',
    '<b>\n  ‸<b>\n  x\n  </b>',
    '‸<b>\n  <b>\n</b></b></b>',
    '  <b>\n    ‸<b>\n   </b>',
    '<b>\n  x\n</b>\n<b>\n  ‸<b>\nx\n    y</b>',
    'php:<?php if (a) {\n  echo "<b c>";\n} else {\n  echo "‸<b d>";\n} ?>\n</b></b>',
    'php:<b>\n  ‸<b>\n<?php echo "<b>" ?>\n</b>',
    'php:<?php f($a ? "<li c>" : "<li>");\nf("‸</li>");',
    '<b>x‸</b></b>',
    '<b>\n  <b>\n  ‸<b>\n    x\n  </b>\n</b>',
    '<b>\n  ‸<b>\n  {\n  </b>',
    '<b>\n  ‸<b><b>\n    x\n  </b>\n</b>',
    '‸<script>\n  <script>\n</script>',
    'php:<?php if (a) {\n  $a = "<b c>";\n} else {\n  $a = "‸<b d>";\n}\nif (a) {\n  $a = "</b>";\n} else {\n  $a = "</b>";\n}',
    'php:<?php $a = "<b>";\n  $a = "‸<b>";\n$a = "</b>";',
  ],
  'near: since it is self-closing or void': [
    '‸<b/></b>',
    '‸<br>',
    '‸<b c={<d/>} /></b>',
    '‸<b\n  c="d"\n/>',
  ],
  'near: since it is not closed': ['‸<b>\nx', '</b>‸<b>\n…'],
  'near: since it closes nothing': ['x\n‸</b>', '‸</br>', '…\n‸</b><b>'],
  'whole: since it is self-closing or void': [
    '‸<br>\n<br>\n<i></BR></i>',

    'javascript:$("‸<b>");\nh += "{</b>";',
    '‸<br>\n<i></BR></i>',
  ],
  'whole: since it is not closed': [
    'javascript:function f() {\n    a("‸<b>{");\n}\nfunction h() {}\nfunction g() {\n  c("</b>");\n}',
    'php:<?php f("</p>‸<p>"); ?></p><p><?php f("</p><p>");',
    'php:<?php function f() {\n  $a = "</p>‸<p>";\n}\nfunction g() {\n  $a = "</p><p>";\n}',
    'php:<?php $a = "</p><p>"; $a .= "</p>‸<p>"; ?><?php $a = "</p>";',
    'eruby:<%= f("</p>‸<p>") %><%= f("</p><p>") %>',
    'php:‸<b>\n  <?php\n$a = "</b>";',
    'php:<?php echo "‸<b>"; ?>\n  <b>\n  </b>\n  <?php echo "<b>"; ?>\n  </b>',
    'javascript:a = "‸<b>";\nc = <i>\n</b></i>',
    '  ‸<b>\n    <b>\n</b>',
    '‸<b><b></b>',
    'php:<?php $a = "‸<b>"; echo 1; ?>\n</b>',
    'php:<?php echo "‸<b>"; ?>\n</b></b>',
    'php:<?php echo "‸<b>"; echo "<b>"; ?>\n</b>',
    'php:<?php echo 1; /* ‸<b> */ ?>\n</b>',
    '<i c="‸<b>{"><i c="</b>">',
    '‸<b>\n…\n<B></B>',
    '‸<b>\n<b>\n</b>',
    '<!-- ‸<b> -->\n  x\n</b>',
    '<!--\n‸<b>\n  -->\n</b>',
    'php:<?php $a = "‸<b>"; ?>\n</b>',
    'php:<b><?php echo "‸<b>"; ?></b>',
    'php:<?php // ‸<b>\n$a = "</b>";',
    '<i c="‸<b>"></b>',
  ],
  'whole: since it closes nothing': [
    '<b></b>‸</b>',
    '<b\n  c\n></b>\n‸</b>',
    '<b>\n  <!--\n‸</b>\n-->',
  ],
  'whole: since the branches of a conditional make its partner ambiguous': [
    'jinja:‸<b>\n{% if a %}\n</b>\n{% elif b %}\n</b>\n{% endif %}\n<b>',
    'liquid:‸<b>\n{% case a %}{% when 1 %}\n</b>\n{% when 2 %}\n</b>\n{% endcase %}\n<b>',
    'jsp:‸<b>\n<c:choose><c:when>\n</b>\n</c:when><c:otherwise>\n</b>\n</c:otherwise></c:choose>\n<b>',
    'jinja:‸<b>\n{% if a %}\n  </b><b>\n{% endif %}\n</b>',
    'jinja:{% if a %}‸<b>{% else %}<b>{% endif %}{% if a %}</b>{% else %}</b>{% endif %}',
    'jinja:{% if a %}\n<b>\n{% elif b %}\n‸<b>\n{% endif %}\n{% if a %}\n</b>\n{% elif b %}\n</b>\n{% endif %}',
  ],
  'whole: since its closer has a short form': [
    'blade:‸<x-slot:a>b</x-slot>\n<x-slot:a></x-slot:a>',
  ],
};

function info(text: string, filetype: string, offset: number) {
  const above = text.slice(0, offset).split('\n');
  setBuffer(text.split('\n'));
  const place = { row: above.length - 1, column: above[above.length - 1].length };
  return describe({ filetypes: [filetype], timeout: 0, place });
}

group.each(Object.entries(CASES))('%s', (answer, texts) => {
  test.each(texts)('%j', (written) => {
    const [, filetype = 'html', short] = /^(?:([a-z]{3,}):)?([^]*)/.exec(written) ?? [];
    const marked = short.replace(/( *)…/g, (line) =>
      Array(70).fill(line).join('\n').replaceAll('…', 'x'),
    );
    const text = marked.replaceAll('‸', '');
    const first = marked.indexOf('‸');
    const second = Math.max(-1, marked.indexOf('‸', first + 1) - 1);
    const { partner, near } = renamer(text, filetype)(first);
    const reason = info(text, filetype, first + 1).partner.replace(/^none, |^.*column \d+, /, '');
    expect([partner, `${near ? 'near' : 'whole'}: ${reason}`]).toEqual([second, answer]);
    if (second >= 0) expect(renamer(text, filetype)(second)).toEqual({ partner: first, near });
  });
});

test.each([
  ['among deeper twins, which are counted', '  <b>\n    x\n  </b>\n', true],
  ['among twins that are not indented', '<b>\n</b>\n', true],
  [
    'among deeper twins that span the blocks',
    '  <b>\n  <b>\n  <b>\n  </b>\n  </b>\n  </b>\n  x\n',
    true,
  ],
  ['among self-closing twins, which spoil the count', '  <b></b><b/>\n', false],
])('a long element is paired %s', (_, row, near) => {
  const text = `<b>\n${row.repeat(2000)}</b>`;
  const rename = renamer(text, 'xml');
  expect([rename(0), rename(text.length - 4)]).toEqual([
    { partner: text.length - 4, near },
    { partner: 0, near },
  ]);
});

test('a NUL, which reads as a line feed, is left to the whole reading', () => {
  setBuffer(['<i>', '  a\nb', '</b>', '</b>']);
  expect(planNearby(requestFor('html', 0, 1, ['<b>']))).toBeUndefined();
  setBuffer(['<i>', '  a\nb', '</b>', 'x']);
  expect(planWhole(requestFor('html', 0, 1, ['<b>'])).edits.map(({ row }) => row)).toEqual([2]);
});

test.each([
  ['x\n<b\n c>y</b>', 6, '<b> at line 2, column 1', '</b> at line 3, column 5, by nesting'],
  ['<b>y</b>', 7, '</b> at line 1, column 5', '<b> at line 1, column 1, by nesting and layout'],
  [
    '<{{ a }}>y</{{ a }}>',
    0,
    '<{{ a }}> at line 1, column 1',
    '</{{ a }}> at line 1, column 11, by nesting and layout',
  ],
  ['x <{{ a }}>', 3, '<{{ a }}> at line 1, column 3', 'none, since it is not closed'],
  ['<b>y</b>', 3, 'none', 'none'],
  ['y', 0, 'none', 'none'],
  ['a < b > c', 3, 'none', 'none'],
])('info on %j at %i', (text, offset, tag, partner) => {
  expect(info(text, 'html', offset)).toEqual({ language: 'html', tag, partner });
});
