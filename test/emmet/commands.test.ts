import { expect, test } from 'vitest';
import { runCommand } from './command';

test.each([
  ['html', 'update .a.b[c=2]', "<‸p class='a' c=1>x</p>", '<p class=\'a b\' c="2">x</p>'],
  ['jsx', 'update .a', '<‸P\n  b\n/>', '<P\n  b\n  className="a"\n/>'],
  [
    'jsx',
    'update .a',
    '<‸P className={b} />',
    '! className is code, so no class can be added to it',
  ],
  [
    'html',
    'update a>b',
    '<‸p></p>',
    '! an update takes one name, with classes, an id and attributes',
  ],
  ['html', 'wrap p', 'a <‸b>x</b> c', 'a <p><b>x</b></p> c'],
  [
    'html',
    'wrap .a',
    '<ul>\n  <‸li>x</li>\n</ul>',
    '<ul>\n  <li class="a">\n    <li>x</li>\n  </li>\n</ul>',
  ],
  ['html', 'expand .a', '<ul>‸</ul>', '<ul><li class="a"></li></ul>'],
  ['jsx', 'expand Ui.Box.a[b={c}]/', '‸', '<Ui.Box className="a" b={c} />'],
  ['xml', 'expand link+a/', '‸', '<link></link>\n<a/>'],
  ['html', 'expand-typed', '<p class="a">b>i{x y}‸</p>', '<p class="a"><b><i>x y</i></b></p>'],
  ['jsx', 'expand-typed', 'return (p‸)', 'return (<p></p>)'],
  ['html', 'expand-typed', '(b+i‸', '(<b></b><i></i>'],
  ['html', 'expand (b+i', '‸', '! unclosed ( in the abbreviation'],
  [
    'html',
    "update .[a='b']:c",
    "<‸p class='d'>",
    "! a ' in the class would end the value of class",
  ],
  ['jsx', 'wrap <>', 'f(<‸b>x</b>)', 'f(<><b>x</b></>)'],
  ['jsx', 'expand-typed', 'p.a-b=c‸', '! unexpected "=" at character 6 of the abbreviation'],
  ['jsx', 'expand-typed', 'styled(A)<{ b: C }>`m1‸`', 'styled(A)<{ b: C }>`margin: 1px;`'],
  ['jsx', 'expand-typed', 'styled.a`top: 1‸ ${b};`', 'styled.a`top: 1px ${b};`'],
  ['jsx', 'expand-typed', '<p css={css`${a}; t0‸`} />', '<p css={css`${a}; top: 0;`} />'],
  ['typescript', 'expand-typed', 'f({ styles: [`t0‸`] })', 'f({ styles: [`top: 0;`] })'],
  ['jsx', 'expand-typed', 'css`${html`br.a‸`}`', 'css`${html`<br class="a">`}`'],
  ['jsx', 'expand-typed', 'css`a`; f(p.a‸)', 'css`a`; f(<p className="a"></p>)'],
  ['jsx', 'expand-typed', '<p className={`btn‸`} />', '! markup cannot stand inside a tag'],
  ['vue', 'expand-typed', '<script>css`t0‸`</script>', '<script>css`top: 0;`</script>'],
  ['html', 'expand-word', 'a.b‸', 'a.<b></b>'],
  ['html', 'update input:h.a', '<‸input name="b">', '<input name="b" type="hidden" class="a">'],
  ['html', 'update a', '<‸b>x</b>', '<a>x</a>'],
  ['html', 'update input', '<‸input type="url">', '<input type="url">'],
  [
    'html',
    'update ul+',
    '<‸p></p>',
    '! an update takes one name, with classes, an id and attributes',
  ],
  ['html', 'expand o:p', '<html xmlns:o="a">‸</html>', '<html xmlns:o="a"><o:p></o:p></html>'],
  ['eruby', 'expand-typed', '<%= a %>p.<%= b %>‸', '<%= a %><p class="<%= b %>"></p>'],
  ['html', 'expand-typed', '<style>a{p1‸}</style>', '<style>a{padding: 1px;}</style>'],
  ['html', 'expand-typed', '<style></style>p‸', '<style></style><p></p>'],
  [
    'vue',
    'expand-typed',
    '<style lang="sass">\np1‸</style>',
    '<style lang="sass">\npadding: 1px</style>',
  ],
  ['html', 'expand-typed', '<p style="a:b;t0+l0‸">', '<p style="a:b;top: 0; left: 0;">'],
  ['html', 'expand-typed', '<p style="top: 1‸">', '<p style="top: 1px">'],
  ['css', 'expand-typed', 'a:hover { margin: 1-a‸; }', 'a:hover { margin: 1px auto; }'],
  ['css', 'expand-typed', 'a { p1‸; }', 'a { padding: 1px; }'],
  ['haml', 'expand-typed', '%ul\n  %li\n  .a‸', '%ul\n  %li\n  %li.a'],
  ['css', 'comment', '  a: ‸b;', '  /* a: b; */'],
  ['css', 'comment', '  /* a: ‸b; */', '  a: b;'],
  ['css', 'comment', '‸a: b; /* c */', '! the line holds a part of another comment'],
  ['css', 'update .a', '‸a', '! a stylesheet has no elements'],
  ['haml', 'find-image', '‸%img', '! this changes a tag, and cannot change a line of haml'],
  ['pug', 'update .a', 'p <‸b>x</b>', 'p <b class="a">x</b>'],
  ['css', 'remove', '‸a', '! a stylesheet has no elements'],
  ['pug', 'comment', 'p\n  a\n    | ‸b', 'p\n  //- a\n    | b'],
  ['haml', 'comment', '-# %p\n  %‸a', '%p\n  %a'],
  ['pug', 'toggle-empty', '‸a(b=")") c\n\n  i\np', 'a(b=")")\np'],
  ['slim', 'toggle-empty', '‸a b="c d" e', 'a b="c d"'],
  ['haml', 'remove', '%p\n  %‸a\n    b\n  %i', '%p\n  %i'],
  ['haml', 'remove', '%p\n  %‸a\n    b', '%p'],
  ['html', 'comment', '<script>\n// ‸a\n</script>', '! no element at the cursor'],
  ['haml', 'remove', '‸text', '! no element at the cursor'],
  [
    'html',
    'link',
    '(see http://a.b/c_(‸d)).',
    '(see <a href="http://a.b/c_(d)">http://a.b/c_(d)</a>).',
  ],
  ['html', 'link', 'http://a www.b.c‸', 'http://a <a href="https://www.b.c">www.b.c</a>'],
  ['html', 'link', '‸http://a?b&amp;c', '<a href="http://a?b&amp;c">http://a?b&amp;c</a>'],
  ['html', 'link', '‸a http://b', '! no address at the cursor'],
  ['html', 'find-address', '<a href="‸http://b">', '! the address is inside a tag'],
  ['html', 'find-address', '<a><b>‸http://b</b></a>', '! the address is in a link already'],
  ['html', 'find-image', '<‸img alt="src">', '! <img> has no src'],
  ['jsx', 'find-image', '<‸img src={a} />', '! the src is code, so its file is not known'],
  ['html', 'expand-typed', '<p class="btn‸">', '! markup cannot stand inside a tag'],
  ['html', 'expand b', '<p ‸a></p>', '! markup cannot stand inside a tag'],
  ['jsx', 'expand-typed', '<p style={{ m1‸ }} />', '! markup cannot stand inside a tag'],
  ['jsx', 'expand-typed', '<P a={b‸} />', '<P a={<b></b>} />'],
  ['jsx', 'expand-typed', '<p>a{c && b‸}</p>', '<p>a{c && <b></b>}</p>'],
  ['html', 'expand-typed', 'p{a b‸}', '<p>a b</p>'],
  ['html', 'expand-typed', 'p[a="b‸"]', '<p a="b"></p>'],
  ['html', 'expand-typed', 'p{a‸', '! unclosed { in the abbreviation'],
  ['html', 'expand p.m-1.5.w-[9px].a-1.b[c]', '‸', '<p class="m-1.5 w-[9px] a-1 b" c=""></p>'],
  ['html', 'expand-typed', "<p style='content‸'>", `<p style='content: "";'>`],
  ['css', 'expand-typed', 'a:hover‸, b {', '! the cursor is in a selector'],
  ['css', 'expand-typed', '/*\n m‸ */', '! the cursor is in a comment'],
  ['css', 'expand-typed', '@import "a/*";\np1‸', '@import "a/*";\npadding: 1px;'],
  ['css', 'find-address', 'a: url(‸http://b)', '! a stylesheet has no elements'],
  ['html', 'find-address', '<script>"‸http://b"</script>', '! <script> cannot hold a link'],
  ['jsx', 'find-address', 'f("‸http://b")', '! the address is in a string'],
  [
    'pug',
    'wrap .a>b',
    'p\n  ‸i c\n\n    u\n  s',
    'p\n  span.a\n    b\n      i c\n\n        u\n  s',
  ],
  ['svelte', 'expand-typed', '{#if a}p‸{/if}', '{#if a}<p></p>{/if}'],
  [
    'vue',
    'expand b>i',
    '<template lang="pug">\n‸\n</template>',
    '<template lang="pug">\nb\n  i\n</template>',
  ],
])('%s: %s on %j', (filetype, command, text, want) => {
  expect(runCommand(filetype, text, command)).toBe(want);
});

test.each([
  ['<ul>\n  <li>\n    a\n\n    b\n  </li>\n  <li>c</li>\n</ul>', '<ul><li>a b</li><li>c</li></ul>'],
  ['  <a\n  b\n  >c</a>\nd', '  <a b>c</a> d'],
  ['a // b\nc', '! a // comment would swallow the rest of the merged line'],
  ['<pre>\na</pre>', '! the lines hold text whose line breaks matter'],
  ['<PRE\n  id="a">b\nc</PRE>', '! the lines hold text whose line breaks matter'],
])('merges %j', (text, want) => {
  expect(runCommand('html', `‸${text}`, 'merge', { everyLine: true })).toBe(want);
});

test.each([
  ['<html><TITLE lang=a>\n b &amp;\n c & <d> </TITLE>', 'b &amp; c &amp; &lt;d&gt;'],
  ['<title>{{ a }} $# |</title>', '&#123;&#123; a &#125;&#125; $# |'],
  ['a &amp; <b>\n', 'a &amp;amp; &lt;b&gt;'],
  ['%PDF-1.7\n<title>a</title>', 'http://a'],
  ['User-agent: *\nDisallow: /', 'http://a'],
  ['{"a": 1}', 'http://a'],
  ['<title>Caf\xe9 b</title>', 'http://a'],
  ['<title>a\x1b[0m</title>', 'http://a'],
  ['<body><svg><title>a</title></svg>', 'http://a'],
  ['<!doctype html><p>a', 'http://a'],
])('takes the title of %j', (page, title) => {
  expect(runCommand('html', '‸http://a', 'link', { page })).toBe(`<a href="http://a">${title}</a>`);
});

test.each([
  ['haml', 'wrap p', '%a\n  %b\n%i', '%p\n  %a\n    %b\n  %i'],
  ['haml', 'wrap p*', 'a\nb', '%p a\n%p b'],
  ['pug', 'wrap p', '  a\nb', '! the lines have different parents'],
  ['pug', 'wrap br', 'a', '! the abbreviation must end in an element that can hold the lines'],
  ['pug', 'merge', 'a\nb', '! line breaks matter in this language'],
  ['pug', 'comment', 'a\n  b\ni', '//- a\n  b\n//- i'],
  ['pug', 'comment', '//- a\n  b\n//- i', 'a\n  b\ni'],
  ['css', 'comment', '\n  a: b;\n  c: d;', '\n  /* a: b;\n  c: d; */'],
  ['html', 'wrap a', 'http://a', '<a href="http://a">http://a</a>'],
])('%s: %s on the lines %j', (filetype, command, text, want) => {
  expect(runCommand(filetype, `‸${text}`, command, { everyLine: true })).toBe(want);
});

test.each([
  ['jsx', '<‸img width={9} />', '<img width={1} height="2" />'],
  ['jsx', '<‸img width={a} />', '! the width is set by code'],
  ['vue', '<‸img :height="a">', '! the height is set by code'],
])('%s: sizes %j', (filetype, text, want) => {
  expect(runCommand(filetype, text, 'image-size', { size: [1, 2] })).toBe(want);
});

test('a quotation holds the description', () => {
  const page = `<meta name=a content="b"><meta content='c > "d"' name="Description"><title>e</title>`;
  expect(runCommand('html', '‸http://a', 'quote', { page })).toBe(
    '<blockquote cite="http://a">\n  <p>c &gt; "d"</p>\n  <cite><a href="http://a">e</a></cite>\n</blockquote>',
  );
});
