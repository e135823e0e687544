/** In each text, two `‸` mark a pair, and one `‸` marks a tag that has no partner. */
import { describe, expect, test } from 'vitest';
import { LONGEST_OPENER } from '../../ts-src/engine/languages/language';
import { LANGUAGES, languageFor } from '../../ts-src/engine/languages/table';
import { renamer } from '../harness/engine';

const CASES: Record<string, string[]> = {
  html: [
    '‸<div><section><div>x</section>‸</div>',
    '<div><section>‸<div>x</section></div>',
    '‸<p>a<!-->b‸</p>',
    '‸<link>x‸</link>',
    '<p>‸<div/>x</div></p>',
    '‸<li{{ attributes }}>x‸</li>',
    '<a title="‸<b>">x</b></a>',
    '<a title="‸<b>x‸</b>">y</a>',
    '‸<b><script>"</b>"</SCRIPT >‸</b>',
    '<script>s = "‸<b>x‸</b>"</script>',
    '<script>if (a‸<b && c>d) s = "</b>"</script>',
    '<script type="text/x-template">it\'s ‸<b>x‸</b></script>',
    '‸<div>{% if a %}<div a>{% else %}<div b>{% endif %}</div>‸</div>',
    '‸<code>{{‸</code> and <code>}}</code>',
    '‸<p><?xml:namespace prefix = o />‸</p>',
  ],
  xml: ['<!DOCTYPE a [<!ENTITY e "<a>">]>‸<a><?pi </a> ?>‸</a>', '‸<script><script/>‸</script>'],
  typescriptreact: [
    'type A = List‸<Item>; // ends with </Item>',
    'a = ‸<L<M<N<(o?: P) => Q>>> r={"</L>"}>x‸</L>;',
    'const f = ‸<T,>(a: T) => <T>x</T>;',
    'const f: ‸<T>(a: T) => T = () => <T>x</T>;',
    'const a = ‸<b>(optional)‸</b>;',
    'const a = ‸<b>(optional): {f(() => 1)}‸</b>;',
    'const a = ‸<A b=<A/>>x‸</A>;',
    'a = "‸<b>" + "‸</b>"',
    '/* ‸<Box f={() => 1}><Box f={() => 1} />‸</Box> */',
    '‸<a>{ok && <b>}‸</a>',
    'const a = f()\n\n‸<Box>x‸</Box>',
    'x = `‸<p>${list.map((a) => `</p>`)}‸</p>`',
  ],
  typescript: [
    'const a = ‸<b>c; const t = `<b>x</b>`;',
    'const a = <any>c; const t = `‸<b>x‸</b>`;',
  ],
  vue: ['‸<Input><input>‸</Input>', '‸<b>{{ a <b }}‸</b>'],
  svelte: [
    '‸<b>{#if a}x{/if}‸</b>',
    '‸<b class="a {c ? "x" : "y"}">x‸</b>',
    '‸<b>{#if a}<b c>{:else}<b d>{/if}</b>‸</b>',
  ],
  astro: [
    "‸<ul>{list.map((a) => <ul><br>it's</ul>)}‸</ul>",
    '---\nconst a = "<b>";\n---\n‸<>x‸</>',
  ],
  php: [
    "‸<b><?php // it's ?>‸</b>",
    '‸<b><?php $a = "?></b>"; /* ?></b> */ ?>‸</b>',
    "<?php echo <<<HTML\n‸<b>it's‸</b>\nHTML;",
    '‸<h<?= $n ?>>x‸</h<?= $n ?>>',
    '‸<b><?php if ($a): ?><b c><?php else: ?><b d><?php endif ?></b>‸</b>',
    '<?php if ($a) { ?><b c><?php } else { ?>‸<b d><?php } ?></b>',
  ],
  blade: [
    '‸<b @if ($a > 1) hidden @endif @class(["a" => $b->c])>x‸</b>',
    '‸<b>@if ($a) <b c> @elseif ($b) <b d> @else <b e> @endif </b>‸</b>',
    '‸<b>@php $a = "</b>"; @endphp a@b.example (it\'s)‸</b>',
    '‸<b>@verbatim {{ @endverbatim‸</b>',
  ],
  eruby: [
    "‸<b><% # it's %>‸</b>",
    '‸<b><% if a %><b c><% d = "e" if f %><% else %><b d><% end %></b>‸</b>',
    '‸<b><% if a %><b c><% list.each do |x| %><% end %><% else %><b d><% end %></b>‸</b>',
    '<% if a %>‸<b c><% else %><b d><% end %></b>',
    '<% if a %><b c><% else %><b d><% end %>‸</b>',
    '<% if a %>‸<a><% else %><i><% end %>x<% if a %>‸</a><% else %></i><% end %>',
    '<% if a %><a><% else %>‸<i><% end %>x<% if a %></a><% else %>‸</i><% end %>',
    '‸<b><% if a %></b><% else %></b><% end %>',
    '‸<b><b><% if a %></b><% else %></b><% end %>‸</b>',
    '<% if a %>‸<b><% end %>x<% if a %>‸</b><% end %>',
    '<% if a %>‸<b>x‸</b><% else %><b>y</b><% end %>',
  ],
  eco: ['‸<b><% if @a: %><b c><% else: %><b d><% end %></b>‸</b>'],
  ejs: ['‸<b><% if (a) { %><b c><% } else { %><b d><% } %></b>‸</b>'],
  heex: [
    '‸<b a={%{c: "}>"}}><%!-- </b> --%>{"</b>"}‸</b>',
    '‸<b><%= if @a do %><b c><% else %><b d><% end %></b>‸</b>',
  ],
  jinja: [
    '‸<b>{% verbatim drawing %}{{ {% endverbatim %}{# </b> #}‸</b>',
    '‸<b>{{ "}}</b>" }}{{ {"a": {"b": 1}} }}‸</b>',
    '‸<b a="{{ f("x>") }}">{% raw %}{{ {% endraw %}‸</b>',
    '{% if a %}<b c>{% elif b %}‸<b d>{% endif %}</b>',
    '{% comment %}‸<b>x‸</b>{% endcomment %}',
  ],
  liquid: [
    '‸<b>{% case a %}{% when 1 %}<b c>{% when 2 %}<b d>{% endcase %}</b>{%- comment -%}</b>{%- endcomment -%}‸</b>',
  ],
  handlebars: [
    '‸<b>{{#if a}}<b c>{{else}}<b d>{{/if}}</b>{{! </b> }}{{{a}}}‸</b>',
    '‸<Input>x‸</Input>',
  ],
  gohtmltmpl: ['‸<b>{{- if .A }}<b c>{{ else }}<b d>{{ end -}}</b>{{ `</b>` }}‸</b>'],
  templ: [
    'templ A() {\n‸<b a={ f("}>") }>\n// </b>\n{ "</b>" } http://a.example\n@B("</b>")\n‸</b>\n}',
  ],
  htmlangular: ['‸<b [a]="c > 1">@if (a <b ) { {{ a <b }} } @else { x }‸</b>'],
  jsp: [
    '‸<a href="<c:url value="/x"/>" <c:if test="${a > 1}">b</c:if>><%-- </a> --%>${a <a }‸</a>',
    '‸<b><c:choose><c:when><b c></c:when><c:otherwise><b d></c:otherwise></c:choose></b>‸</b>',
    '<c:if>‸<b></c:if>x<c:if>‸</b></c:if>',
    '‸<c:if><b>‸</c:if></b>',
  ],
  razor: [
    '‸<a href="@Url.Action("a>", "b")">@* </a> *@ @(a <a ) a@b.example‸</a>',
    '‸<Item>@{ var a = new List<Item>(); var s = "</Item>"; <br> }‸</Item>',
    '‸<b>@if (a) { @:<b c>\n} else { @:<b d>\n} </b>‸</b>',
  ],
  markdown: [
    '‸<b>\n```html\n</b>\n```\n`` ` </b> `` \\</b> ` ‸</b>',
    '~~~\n‸<b>x‸</b>\n~~~',
    '`‸<b>` and `‸</b>`',
  ],
  mdx: ['‸<Box f={() => 1}>\n\n`</Box>` {/* </Box> */}\n\n‸</Box>', '‸<>x‸</>'],
};

describe.each(Object.entries(CASES))('%s', (filetype, texts) => {
  test.each(texts)('%j', (marked) => {
    const text = marked.replaceAll('‸', '');
    const first = marked.indexOf('‸');
    const second = Math.max(-1, marked.indexOf('‸', first + 1) - 1);
    const rename = renamer(text, filetype);
    expect(rename(first)).toBe(second);
    if (second >= 0) expect(rename(second)).toBe(first);
  });
});

test.each([
  ['html.handlebars', 'handlebars'],
  ['jinja.html', 'jinja'],
  ['typescript.tsx', 'jsx'],
  ['php.html', 'php'],
  ['markdown.mdx', 'mdx'],
  ['rails.unknown', 'html'],
])('the filetype %s is read as %s', (filetype, name) => {
  expect(languageFor(filetype.split('.')).name).toBe(name);
});

test('no delimiter is too long to be seen', () => {
  const delimiters = LANGUAGES.flatMap(({ inText, inTag, inValue }) => [inText, inTag, inValue]);
  expect(delimiters.flat().filter(({ open }) => open.length > LONGEST_OPENER)).toEqual([]);
});

test('no filetype selects two languages', () => {
  const filetypes = LANGUAGES.flatMap((language) => [
    ...language.filetypes,
    ...language.optionalFiletypes,
  ]);
  expect(filetypes).toEqual([...new Set(filetypes)]);
});
