import emmet from 'emmet';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expanded, runCommand } from './command';
import { SEEDED } from '../engine/documents';

const pick = (...choices: string[]) => fc.constantFrom(...choices);
const concatenated = (...parts: fc.Arbitrary<string>[]) =>
  fc.tuple(...parts).map((all) => all.join(''));
const repeat = pick('', '', '', '*2', '*3');
const element = concatenated(
  pick(
    'div',
    'p',
    'ul',
    'table',
    'tr',
    'span',
    'em',
    'a',
    'h$',
    'my-box',
    'select',
    'label',
    'bq',
    'btn',
    'form:post',
    '.x',
    '#y',
  ),
  pick(
    '',
    '',
    '.a',
    '.a.b$$',
    '#c$@-',
    '.d$@3',
    '[e]',
    '[e=f g="h i"]',
    "[title='$']",
    '[disabled]',
    '[href=/x]',
  ),
  pick('', '', '{text}', '{n $@-5}', '{a {b} \\$}'),
  repeat,
);
const leaf = pick(
  'br',
  'img',
  'input',
  'input:email',
  'link:css',
  'a:link',
  '{text}',
  'hr*2',
  'img.a',
);

function siblings(depth: number): fc.Arbitrary<string> {
  const group =
    depth > 0 ? [concatenated(pick('('), siblings(depth - 1), pick(')'), repeat, pick('+'))] : [];
  const link = fc.oneof(
    concatenated(element, pick('>', '>', '+', '^', '^^')),
    concatenated(leaf, pick('+', '^')),
    ...group,
  );
  return concatenated(
    fc.array(link, { maxLength: 4 }).map((links) => links.join('')),
    fc.oneof(element, leaf),
  );
}

test.each([
  ['html', {}],
  ['jsx', { 'output.selfClosingStyle': 'xhtml' as const }],
])('%s expands as Emmet does', (syntax, options) => {
  const agrees = (abbreviation: string) => {
    const theirs = emmet(abbreviation, { syntax, options: { 'output.indent': '  ', ...options } });
    // Emmet gives a flag a value in JSX too, which makes it a string.
    const want = syntax === 'jsx' ? theirs.replaceAll('="disabled"', '') : theirs;
    expect(expanded(syntax, abbreviation)).toBe(want);
  };
  fc.assert(fc.property(siblings(1), agrees), SEEDED);
});

test.each([
  ['lorem3', 'Lorem ipsum dolor.'],
  ['ul>lorem2*2', '<ul>\n  <li>Lorem ipsum.</li>\n  <li>Lorem ipsum.</li>\n</ul>'],
  ['p>b|e', '&lt;p&gt;&lt;b&gt;&lt;/b&gt;&lt;/p&gt;'],
  ['#a>p.b|c', '<div id="a">\n  <p class="b"></p>\n  <!-- /.b -->\n</div>\n<!-- /#a -->'],
  ['ul>li*2|s', '<ul><li></li><li></li></ul>'],
  ['.w-1/2', '<div class="w-1/2"></div>'],
  ["a[title='\"']", '<a href="" title=\'"\'></a>'],
  ['ul>', '! the abbreviation ends too soon'],
  ['(a+b', '! unclosed ( in the abbreviation'],
  ['a[b', '! unclosed [ in the abbreviation'],
  ['a{b', '! unclosed { at character 2 of the abbreviation'],
  ['a b', '! unexpected " " at character 2 of the abbreviation'],
  ['a|x', '! "x" is no filter; there are e, c, s, t, bem, haml, pug, slim and xhtml'],
  ['1a', '! "1a" is not a tag name'],
  ['(a*999>b*999)*999', '! the abbreviation makes more than 10000 elements'],
  ['a*99999999999999999999', '! the abbreviation makes more than 10000 elements'],
  ['lorem99999999', '! the abbreviation makes more than 1000000 bytes'],
  [`${'a>'.repeat(40)}b`, '! the abbreviation is nested deeper than 30'],
  [`${'('.repeat(500)}b`, '! the abbreviation is nested deeper than 30'],
])('%s', (abbreviation, want) => {
  expect(runCommand('html', '‸', `expand ${abbreviation}`)).toBe(want);
});

test.each([
  [
    'li*>a[title=$#]{$ $#}',
    'a\n\n$ {b}>c',
    '<li><a href="" title="a">1 a</a></li>\n<li><a href="" title="$ {b}>c">2 $ {b}>c</a></li>',
  ],
  ['li*|t', '1. a\n- b', '<li>a</li>\n<li>b</li>'],
  ['p', '  a', '  <p>a</p>'],
  [
    'div>h1+p',
    '  a\n    b',
    '  <div>\n    <h1></h1>\n    <p>\n      a\n        b\n    </p>\n  </div>',
  ],
  ['div', '<pre>\na\n</pre>', '<div>\n  <pre>\na\n</pre>\n</div>'],
  ['img', 'a', '! <img> cannot hold the text to wrap'],
])('wraps lines in %s', (abbreviation, text, want) => {
  expect(runCommand('html', `‸${text}`, `wrap ${abbreviation}`, { everyLine: true })).toBe(want);
});

test.each([
  ['html', 'dl+', '<dl>\n  <dt></dt>\n  <dd></dd>\n</dl>'],
  ['html', 'ul.a++p', '<ul class="a">\n  <li></li>\n</ul>\n<p></p>'],
  ['html', 'colg+', '<colgroup>\n  <col>\n</colgroup>'],
  ['html', 'p+', '! "p+" is no expando, and no sibling follows it'],
  ['html', 'p>b<i', '<p><b></b></p>\n<i></i>'],
  ['html', '(p>b^^i)+u', '<p><b></b></p>\n<i></i><u></u>'],
  ['html', 'a)', '! unexpected ")" at character 2 of the abbreviation'],
  ['html', 'a[/x?y=1]+img[a.png "b c"]', '<a href="/x?y=1"></a><img src="a.png" alt="b c">'],
  ['html', 'script[a.js defer]', '<script defer="defer" src="a.js"></script>'],
  ['html', 'p["a"]', '! <p> has no default attribute for "a"'],
  ['vue', 'a[@click.stop v-on.once]', '<a href="" @click.stop="" v-on.once=""></a>'],
  ['vue', 'template[#top.]', '<template #top></template>'],
  ['html', 'p[a.]', '<p a></p>'],
  ['xhtml', 'br+p[a.]', '<br />\n<p a="a"></p>'],
  ['xml', 'br+link', '<br/>\n<link></link>'],
  ['jsx', 'p{a }>b*3', '<p>a <b></b><b></b><b></b></p>'],
  ['jsx', 'A.{b}[{...c} d={{e: 1}}]', '<A className={b} {...c} d={{e: 1}}></A>'],
  ['jsx', 'p.a.{b}', '! a class that is code cannot be joined with another'],
  ['jsx', 'p{{`${a}`}}', '<p>{`${a}`}</p>'],
  [
    'twig',
    'a#n-{{ b.c }}[href={{ d }}/e]{{{ f }}}',
    '<a href="{{ d }}/e" id="n-{{ b.c }}">{{ f }}</a>',
  ],
  ['php', 'p.<?= $a ?>[b="<?= "]" ?>"]{$}*1', '<p class="<?= $a ?>" b=\'<?= "]" ?>\'>1</p>'],
  ['html', 'input:mail', '! "input:mail" is no known abbreviation or namespace'],
  ['html', 'o:p', '! "o:p" is no known abbreviation or namespace'],
  ['svelte', 'svelte:head', '<svelte:head></svelte:head>'],
  ['html', 'c>b', '<!-- <b></b> -->'],
  ['html', '.a>.-b._c|bem', '<div class="a">\n  <div class="a__b a__b_c"></div>\n</div>'],
  ['xsl', 'wp>val', '<xsl:with-param name="">\n  <xsl:value-of select=""/>\n</xsl:with-param>'],
  ['haml', '.a>p.w-1/2{b}+{%c}', '.a\n  %p(class="w-1/2") b\n  \\%c'],
  ['haml', '!!!+p{a}>b[c={d.e}]', '!!! 5\n%p\n  a\n  %b(c="#{d.e}")'],
  ['pug', 'ul>.a[b=c d.]>{e}', 'ul\n  li.a(b="c", d) e'],
  ['slim', 'p>{a}+img', 'p\n  | a\n  img src="" alt=""/'],
  ['html', 'p>b|pug|s', '! pug cannot be kept to one line'],
])('%s: %s', (filetype, abbreviation, want) => {
  expect(expanded(filetype, abbreviation)).toBe(want);
});

test('the short names that Emmet has too give what it gives', () => {
  const names = `a:blank a:tel acr area:c bdo:r btn:b btn:d data datal fset:d form:post img:s img:z
    input:h input:c input:i input:s input:datetime-local link:print link:favicon link:mf link:touch
    link:rss link:atom meta:utf meta:vp meta:edge meta:kw meta:desc meta:redirect script:src
    script:module select:d src:sc src:s src:t src:m src:z tarea:cr time ri:a ri:t ! doc`;
  for (const name of names.split(/\s+/))
    expect(expanded('html', name), name).toBe(emmet(name, { options: { 'output.indent': '  ' } }));
});

test.each(['haml', 'pug', 'slim'])('%s expands as Emmet does', (syntax) => {
  const line = concatenated(
    pick('p', 'div', 'a', 'ul', '.a', '#b$'),
    pick('', '.c', '[d=e f]'),
    repeat,
  );
  const lines = fc.array(concatenated(line, pick('>', '+', '^')), { maxLength: 4 });
  const abbreviations = concatenated(
    lines.map((all) => all.join('')),
    pick('br', 'img', 'b{text}'),
  );
  const agrees = (abbreviation: string) => {
    const theirs = emmet(abbreviation, { syntax, options: { 'output.indent': '  ' } });
    expect(expanded(syntax, abbreviation)).toBe(theirs.replace(/ +$/gm, ''));
  };
  fc.assert(fc.property(abbreviations, agrees), SEEDED);
});

test('an alias counts towards the limits', () => {
  const deep = { aliases: [['x', `${'b>'.repeat(19)}b`]] };
  expect(expanded('html', 'x>x', deep)).toBe('! the abbreviation is nested deeper than 30');
  const chain = Array.from({ length: 12 }, (_, index) => [`x${index}`, `x${index + 1}`]);
  expect(expanded('html', 'x0', { aliases: chain })).toMatch(/^! the alias "x0" leads through/);
  const long = { snippets: [['x', 'a'.repeat(1000)]] };
  expect(expanded('html', 'x*2000', long)).toBe('! the abbreviation makes more than 1000000 bytes');
});

test('any text is expanded or refused with a reason', () => {
  const text = fc.string({ unit: pick(...'abc1$@-*><+^()[]{}.#/|="\'\\ !?%:'), maxLength: 10 });
  const property = fc.property(text, (abbreviation) => {
    for (const filetype of ['html', 'jsx', 'haml', 'css'])
      expect(expanded(filetype, abbreviation)).not.toMatch(/^! \w*Error|undefined|NaN/);
  });
  fc.assert(property, { ...SEEDED, numRuns: SEEDED.numRuns * 10 });
});

test.each(
  String.raw`bg-black/50 bg-white/[0.06] bg-black/2.5 w-(--side) bg-a/(--b) data-[side=top]:block
  group-hover/item:p-1.5 [&_svg:not([class*='size-'])]:size-4 [&>a]:p-0 [--a:1px] *:p-2 md:**:m-0
  @md/main:flex @[9rem]:flex !p-0 p-0! -mt-0.5 from-10% text-1.5xl 2xl:p-8 [a[href$=pdf]]:m-0
  after:content-['\2014$'] w-[calc(100%-(--spacing(2)))]`.split(/\s+/),
)('the utility class %s stays whole', (name) => {
  const want = `<p class="p-4 ${name} a"></p>`;
  expect(expanded('html', `p.p-4.${name}.a`)).toBe(want);
  expect(runCommand('html', `p.p-4.${name}.a‸`, 'expand-typed')).toBe(want);
});

test.each([
  ['html', 'p.a/+b.c*2', '<p class="a" />\n<b class="c"></b><b class="c"></b>'],
  ['html', 'p.w-[a b]', '! a class cannot hold the space in [a b]'],
  ['html', 'p.w-[a', '! unclosed [ at character 5 of the abbreviation'],
  ['html', 'p.#', '<p class="" id=""></p>'],
  ['html', 'p[[a.b]=c [(d)]=e (f)=g(h[0])]', '<p [a.b]="c" [(d)]="e" (f)="g(h[0])"></p>'],
  ['php', 'p[a=b[] c=d[$][e]]', '<p a="b[]" c="d[1][e]"></p>'],
  ['vue', 'p[@a="$emit($$b)" c=d$e]*1', '<p @a="$emit($$b)" c="d1e"></p>'],
  ['html', 'p[a=$@1px]*2', '<p a="1px"></p>\n<p a="2px"></p>'],
  ['jsx', '<>>p', '<>\n  <p></p>\n</>'],
  ['html', '<>', '! "<>" is not a tag name'],
])('%s: %s', (filetype, abbreviation, want) => {
  expect(expanded(filetype, abbreviation)).toBe(want);
});

test.each(['p{$#}*150', 'p[a=$#]*150', '(p*)*150'])('wrapped text counts in %s', (abbreviation) => {
  expect(
    runCommand('html', `‸${'x'.repeat(10000)}`, `wrap ${abbreviation}`, { everyLine: true }),
  ).toBe('! the abbreviation makes more than 1000000 bytes');
});
