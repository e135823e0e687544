import { describe, expect, test } from 'vitest';
import { runCommand as runEmmet } from '../emmet/command';
import { runCommand } from './command';

test.each([
  ['html', 'rename a b', '<p>‸x</p>', '! "a b" is not a tag name'],
  ['html', 'rename b', '‸x <p></p>', '! no element at the cursor'],
  ['html', 'rename b', '<ul><‸li>a</ul>', '! <li> has no partner, since it is not closed'],
  ['html', 'rename b ', '<p>‸x</p>', '<b>x</b>'],
  ['html', 'rename div', '<‸img />', '! <div> would need a closing tag'],
  ['blade', 'rename x-field', '<‸input />', '<x-field />'],
  ['html', 'remove', '<ul>\n‸  <li>a</li>\n</ul>', '<ul>\n</ul>'],
  [
    'htmldjango',
    'remove',
    '{% if a %}<‸a>{% endif %}b</a>',
    "! the text holds only one end of a template's block",
  ],
  [
    'htmldjango',
    'comment',
    '<‸a>{% if a %}b</a>{% endif %}',
    "! the text holds only one end of a template's block",
  ],
  [
    'htmldjango',
    'remove',
    '{% if a %}<‸a>{% if b %}c{% endif %}</a>{% endif %}',
    '{% if a %}{% endif %}',
  ],
  [
    'htmldjango',
    'comment',
    '<‸a>\n{%comment%}b{%endcomment%}</a>',
    '! the text holds "endcomment", which a comment cannot',
  ],
  ['jinja', 'comment', '{#- ‸<p>a</p> -#}', '<p>a</p>'],
  ['html', 'comment', '<!--[if IE]>‸<p>a</p><![endif]-->', '! this is a conditional comment'],
  ['xml', 'comment', '<r><!-- ‸a & b --></r>', '! the comment holds a "&", which text cannot'],
  ['xml', 'comment', '<r><!-- ‸&amp;<![CDATA[<]]> --></r>', '<r>&amp;<![CDATA[<]]></r>'],
  ['jsx', 'comment', '<p>{/* ‸a > b */}</p>', '! the comment holds a ">", which text cannot'],
  ['jsx', 'comment', '<p>{/* ‸<b>{a > b}</b> */}</p>', '<p><b>{a > b}</b></p>'],
  [
    'blade',
    'join',
    '<‸p>\n@else\n(a)\n</p>',
    '! the directive would take the next line for its arguments',
  ],
  ['svelte', 'join', '<‸p>\n{#if a}\nb\n{/if}\n</p>', '<p>{#if a} b {/if}</p>'],
  ['html', 'rename hr', '<p><‸br></p>', '<p><hr></p>'],
  ['jsx', 'rename A', '<B c={<>‸x</>}>y</B>', '<B c={<A>x</A>}>y</B>'],
  ['html', 'unwrap', '  <‸a\n    b>\n      c\n\n        d\n  </a>\ne', '  c\n\n    d\ne'],
  ['html', 'unwrap', '<‸a>\n  <pre>\n  b\n</pre>\n</a>', '<pre>\n  b\n</pre>'],
  ['html', 'unwrap', 'a\n<‸b>\n</b>', 'a'],
  ['html', 'unwrap', 'a<‸b> </b>c', 'a c'],
  ['html', 'remove', '<‸a>x</a>', ''],
  ['html', 'remove', 'a <‸br> b', 'a  b'],
  ['html', 'toggle-empty', '<‸br>', '! <br> is void, and takes no closing tag'],
  ['xml', 'toggle-empty', '<‸a/>', '<a></a>'],
  ['html', 'toggle-empty', '<‸a href=/b/>x</a>', '<a href=/b/ />'],
  ['jsx', 'toggle-empty', '<‸A\n  b\n>x</A>', '<A\n  b\n/>'],
  ['html', 'split', '<‸a b = "1 2" c d=e/>x</a>', '<a\n  b = "1 2"\n  c\n  d=e/\n>x</a>'],
  ['tsx', 'split', '<‸A<B, C> {...d} e={`${f} g`} />', '<A<B, C>\n  {...d}\n  e={`${f} g`}\n/>'],
  [
    'php',
    'split',
    '<‸a <?= $b > 1 ?> c="<?= "d e" ?>">x</a>',
    '<a\n  <?= $b > 1 ?>\n  c="<?= "d e" ?>"\n>x</a>',
  ],
  ['html', 'split', '  <‸p>x</p>', '  <p>\n    x\n  </p>'],
  ['html', 'split', '<pre>‸x</pre>', '! white space in <pre> is part of its text'],
  ['jsx', 'join', '<‸A\n  b="1"\n/>', '<A b="1" />'],
  [
    'jsx',
    'join',
    '<‸A\n  // b\n  c\n/>',
    '! a line comment would swallow the rest of the joined line',
  ],
  ['html', 'join', '<‸p>\n  a\n  <b>c</b>\n</p>', '<p>a <b>c</b></p>'],
  ['jsx', 'join', '<‸p>\n  a\n  b\n  <i />\n  {c}\n</p>', '<p>a b<i />{c}</p>'],
  [
    'html',
    'join',
    '<‸script>\n// a\nb\n</script>',
    '! a line comment would swallow the rest of the joined line',
  ],
  ['html', 'comment', '<!-- <a><b>‸x</b></a> -->', '<a><b>x</b></a>'],
  ['html', 'comment', '<‸!--a-->', 'a'],
  ['html', 'comment', '<a b="<!--"><‸i></i>--></a>', '<a b="<!--"><!-- <i></i> -->--></a>'],
  ['html', 'comment', '<‸a><!-- b --></a>', '! the text holds "-->", which a comment cannot'],
  ['jsx', 'comment', 'f(<‸a>x</a>)', 'f(null /* <a>x</a> */)'],
  ['jsx', 'comment', '<a>{/* <‸b>x</b> */}</a>', '<a><b>x</b></a>'],
  ['blade', 'comment', '<‸a>{{ $b }}</a>', '{{-- <a>{{ $b }}</a> --}}'],
  ['gohtmltmpl', 'comment', '{{/* <‸a>x</a> */}}', '<a>x</a>'],
  ['htmldjango', 'comment', '<‸a>\n</a>', '{% comment %} <a>\n</a> {% endcomment %}'],
  ['liquid', 'comment', '{% comment %} <‸a></a> {% endcomment %}', '<a></a>'],

  // A count, and elements that have no closer.
  ['html', '2unwrap', '<a><b><i>‸x</i></b></a>', '<a><i>x</i></a>'],
  ['html', '3rename u', '<a><b>‸x</b></a>', '! the cursor is not in 3 elements'],
  ['html', '2comment', '<a><b>‸x</b></a>', '<!-- <a><b>x</b></a> -->'],
  ['html', 'remove', '<ul><li>‸a<li>b</ul>', '! <li> has no partner, since it is not closed'],
  ['html', '2rename ol', '<ul><li>a<li>‸b</ul>', '<ol><li>a<li>b</ol>'],
  ['html', '3remove', 'x<table><tr><td>a<tr><td>‸b</table>', 'x'],
  ['html', 'remove', '<div><ul><li>a</ul>‸b</div>c', 'c'],
  ['html', 'rename br', '<p>‸x</p>', '! <br> is void, and takes no closing tag'],
  ['html', 'rename p', '<‸br>', '! <p> would need a closing tag'],

  // Split and Join.
  ['xml', 'split', '<‸a b="1" c="2"/>', '<a\n  b="1"\n  c="2"/>'],
  ['html', 'split', '<‸p\n  a\n>x</p>', '<p\n  a\n>\n  x\n</p>'],
  ['html', 'split', '<p>\n‸x\n</p>', '! there is nothing to split'],
  ['html', 'split', '<p><b>‸x</b>y</p>', '! a line break would change the text of <b>'],
  [
    'html',
    'split',
    '<p style="white-space: pre">‸x</p>',
    '! white space in <p> is part of its text',
  ],
  ['xml', 'split', '<a>‸x</a>', '! a line break would change the text of <a>'],
  ['jsx', 'split', '<a>‸x </a>', '! a line break would change the text of <a>'],
  ['jsx', 'split', 'f("<a>‸x</a>")', '! the element stands in a string or comment of one line'],
  ['jsx', 'split', 'html`<p>‸x</p>`', 'html`<p>\n  x\n</p>`'],
  ['html', 'join', '<p><b>\n  ‸x\n</b>y</p>', '<p><b>x </b>y</p>'],
  ['jsx', 'join', '<‸p>\n  {f(\n    a,\n    b\n  )}\n</p>', '<p>{f(a, b)}</p>'],
  [
    'jsx',
    'join',
    '<‸p>{a( //\n)}</p>',
    '! a line comment would swallow the rest of the joined line',
  ],
  [
    'eruby',
    'join',
    '<‸p><% f a, # b,\n c %></p>',
    '! a line break in the code may end a statement',
  ],
  ['templ', 'join', '<‸p>\nif a {\nb\n}\n</p>', '! a line break in this text may end a statement'],
  [
    'markdown',
    'join',
    '<‸div>\n- a\n- b\n</div>',
    '! a line break in the content is part of its text',
  ],
  [
    'vue',
    'join',
    '<template lang="pug">\n‸p a\np b\n</template>',
    '! white space in <template> is part of its text',
  ],

  // Unwrap and Remove.
  ['jsx', 'unwrap', 'return <‸a>\n  <b>\n    x\n  </b>\n</a>;', 'return <b>\n  x\n</b>;'],
  ['jsx', 'unwrap', 'f(<‸a b>{c}</a>)', 'f(<>{c}</>)'],
  ['jsx', 'unwrap', 'f(<‸>x</>)', '! the content needs one element around it here'],
  ['jsx', 'unwrap', '<p>{a} <‸b>\n  {c}\n</b></p>', '<p>{a} {c}\n</p>'],
  ['jsx', 'remove', 'a && <‸B />', 'a && <></>'],
  ['jsx', 'remove', '<p>{a} <‸B />\n{c}</p>', '<p>{a} {c}</p>'],
  ['html', 'remove', '<pre>a\n<‸b>x</b>\nc</pre>', '<pre>a\n\nc</pre>'],
  ['php', 'unwrap', '<‸p>\n  <?= <<<A\n  b\n  A ?>\n</p>', '<?= <<<A\n  b\n  A ?>'],
  ['html', 'unwrap', '<‸script>a<b</script>', '! the text of <script> would be read as markup'],
  [
    'xml',
    'unwrap',
    '<r><‸a xmlns:n="u"><n:b/></a></r>',
    '! the content needs the namespace that <a> declares',
  ],

  // Comments.
  ['jsx', 'comment', 'f(null /* <‸a /> */)', 'f(<a />)'],
  ['jsx', 'comment', '<A b={/* <‸C /> */} />', '<A b={<C />} />'],
  ['jsx', 'comment', 'f(/* <‸a /> */ b)', '! the code has no room for the element in the comment'],
  ['jsx', 'comment', '<a b={c /* ‸d */} />', '! the comment holds no element'],
  ['jsx', 'comment', '// <‸a />', '! the text is in a comment already'],
  ['html', '%comment', '‸<a></a>\n<b></b>', '<!-- <a></a>\n<b></b> -->'],
  ['html', '%comment', '‸  <!-- <a></a>\nb -->', '  <a></a>\nb'],
  ['html', '%comment', '<a>\n‸b</a>', '! the range takes in only one end of <a>'],
  ['html', '%comment', '<a\n‸b>', '! the range takes in a part of a tag'],
  ['html', '%comment', '‸a {{ b }}', '<!-- a {{ b }} -->'],
  [
    'html',
    '%comment',
    '{{ a ‸b }}',
    '! the range takes in a part of a comment, a string or a piece of code',
  ],
  ['jsx', 'join', '<p>\n  {‸a}\n</p>', '<p>{a}</p>'],
  [
    'eruby',
    'join',
    '<p>\na\nb <%= ‸c %>\n</p>',
    '! the cursor is in code or a comment; join <p> from its tag',
  ],
  ['jsx', '%comment', '‸a = 1', '! only markup, or one element in code, can be put in a comment'],
])('%s: %s on %j', (filetype, command, text, want) => {
  expect(runCommand(filetype, text, command)).toBe(want);
});

describe.each([
  ['html', '{% if a %}', '{% else %}', '{% endif %}', '<!--', '-->'],
  ['html', '{{ if a }}', '{{ else }}', '{{ end }}', '<!--', '-->'],
  ['svelte', '{#if a}', '{:else}', '{/if}', '<!--', '-->'],
  ['eruby', '<% if a %>', '<% else %>', '<% end %>', '<!--', '-->'],
  ['php', '<?php if ($a) { ?>', '<?php } else { ?>', '<?php } ?>', '<!--', '-->'],
  ['blade', '@if ($a)', '@else', '@endif', '{{--', '--}}'],
  ['jinja', '{% if a %}', '{% else %}', '{% endif %}', '{#', '#}'],
])('%s: the block %s', (filetype, open, fork, end, before, after) => {
  const block = [open, '<p>a</p>', fork, 'b', end].join('\n');

  test('is wrapped and commented whole', () => {
    expect(runEmmet(filetype, `‸${block}`, 'wrap div', { everyLine: true })).toBe(
      `<div>\n  ${block.replaceAll('\n', '\n  ')}\n</div>`,
    );
    expect(runCommand(filetype, `‸${block}`, '%comment')).toBe(`${before} ${block} ${after}`);
  });

  test.each([
    ['', open, `\nb\n${end}`],
    [`${open}\n`, `b\n${end}`, ''],
    [`${open}\n${fork}\n`, `${end}\n${open}`, `\n${end}`],
    [`${open}\n`, `<p>a</p>\n${fork}\nb`, `\n${end}`],
  ])('is not taken apart after %j by %j', (above, range, below) => {
    expect(
      runCommand(filetype, `${above}‸${range}${below}`, '%comment', (above + range).length),
    ).toBe("! the text holds only one end of a template's block");
  });

  test.each([0, 3])('is no place to join its parent from, at column %i', (column) => {
    const text = `<div>\n${block.slice(0, column)}‸${block.slice(column)}\n</div>`;
    expect(runCommand(filetype, text, 'join')).toBe(
      '! the cursor is in code or a comment; join <div> from its tag',
    );
  });
});

test.each([
  ['html', 'div', '<‸p a="b\nc">\n</p>', '<div>\n  <p a="b\nc">\n  </p>\n</div>'],
  ['jsx', 'div', '<‸p>\n{`a\nb`}\n</p>', '<div>\n  <p>\n  {`a\nb`}\n  </p>\n</div>'],
  ['html', 'div', '<pre>\n<‸p>a\nb</p>\n</pre>', '<pre>\n<div><p>a\nb</p></div>\n</pre>'],
  ['jsx', 'i+b', 'f(<‸p />)', '! only one element can stand here'],
  ['jsx', 'i.a', 'f("<‸p></p>")', '! a " in the markup would end the string around it'],
  ['vue', 'div', '<‸template></template>', '! a Vue file needs its <template> at the top'],
])('%s: wrap %s on %j', (filetype, abbreviation, text, want) => {
  expect(runEmmet(filetype, text, `wrap ${abbreviation}`)).toBe(want);
});

test.each([
  ['html', 'ul>li*', 'a\n<b c="d\ne">', '<ul>\n  <li>a</li>\n  <li><b c="d\ne"></li>\n</ul>'],
  ['jsx', 'div', '<A />\n<B />', '<div>\n  <A />\n  <B />\n</div>'],
  ['jsx', 'div', 'a = 1;', '! the range is code, which an element would turn into text'],
  [
    'html',
    'div',
    'a <!-- b',
    '! the range takes in a part of a comment, a string or a piece of code',
  ],
])('%s: wrap %s around all of %j', (filetype, abbreviation, text, want) => {
  expect(runEmmet(filetype, `‸${text}`, `wrap ${abbreviation}`, { everyLine: true })).toBe(want);
});

test("a range does not take the opener of JSP's control tag alone", () => {
  expect(runCommand('jsp', '<p>\n‸<c:if>\n<b>a</b>\n</c:if>\n</p>', '%comment', 10)).toBe(
    '! the range takes in only one end of <c:if>',
  );
});
