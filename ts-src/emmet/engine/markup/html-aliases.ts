/** The usual short names of HTML. */
import { type Row, tableOf, wordsOf } from '../text';

function doctype(root: string, kind: string, address: string): string {
  return `{<!DOCTYPE ${root} PUBLIC "-//W3C//DTD ${kind}//EN" "http://www.w3.org/TR/${address}.dtd">}`;
}

const OLD_BODY: string = '(head>meta:utf+title)+body';
const HTML4 = `html[lang=\${lang}]>${OLD_BODY}`;
const XHTML: string = `html:xml[xml:lang=\${lang}]>${OLD_BODY}|xhtml`;

const DOCUMENTS: Row[] = [
  ['!', 'html:5'],
  ['html:5', '!!!+doc'],
  ['!!!', '{<!DOCTYPE html>}'],
  ['doc', 'html[lang=${lang}]>(head>meta[charset=${charset}]+meta:vp+title{Document})+body'],
  ['!!!4t', doctype('HTML', 'HTML 4.01 Transitional', 'html4/loose')],
  ['!!!4s', doctype('HTML', 'HTML 4.01', 'html4/strict')],
  ['!!!xt', doctype('html', 'XHTML 1.0 Transitional', 'xhtml1/DTD/xhtml1-transitional')],
  ['!!!xs', doctype('html', 'XHTML 1.0 Strict', 'xhtml1/DTD/xhtml1-strict')],
  ['!!!xxs', doctype('html', 'XHTML 1.1', 'xhtml11/DTD/xhtml11')],
  ['html:4t', `!!!4t+${HTML4}`],
  ['html:4s', `!!!4s+${HTML4}`],
  ['html:xt', `!!!xt+${XHTML}`],
  ['html:xs', `!!!xs+${XHTML}`],
  ['html:xxs', `!!!xxs+${XHTML}`],
  ['html:xml', 'html[xmlns=http://www.w3.org/1999/xhtml]'],
];

/** Each name with the attributes that it gets. */
const DEFAULTS: Row[] = [
  ['a base', 'href'],
  ['abbr acronym', 'title'],
  ['area', 'shape coords href alt'],
  ['audio video', 'src'],
  ['bdo', 'dir'],
  ['data meter option', 'value'],
  ['embed', 'src type'],
  ['form', 'action'],
  ['iframe', 'src frameborder=0'],
  ['img', 'src alt'],
  ['input', 'type=text'],
  ['label', 'for'],
  ['link', 'rel=stylesheet href'],
  ['map', 'name'],
  ['object', 'data type'],
  ['param', 'name value'],
  ['select textarea', 'name id'],
  ['time', 'datetime'],
];

const VARIANTS: Row[] = [
  ['a:blank', 'a[href=http://${cursor} target=_blank rel="noopener noreferrer"]'],
  ['a:link', 'a[href=http://${cursor}]'],
  ['a:mail', 'a[href=mailto:${cursor}]'],
  ['a:tel', 'a[href=tel:+${cursor}]'],
  ['btn:d button:d button:disabled', 'button[disabled]'],
  ['fst:d fset:d fieldset:d fieldset:disabled', 'fieldset[disabled]'],
  ['form:upload', 'form:post[enctype=multipart/form-data]'],
  ['img:s img:srcset ri:d ri:dpr', 'img[srcset]'],
  ['img:z img:sizes ri:v ri:viewport', 'img[sizes srcset]'],
  ['inp', 'input[name id]'],
  ['input:b input:btn input:button', 'input[type=button value]'],
  ['input:h input:hidden', 'input[type=hidden name]'],
  ['input:i input:image', 'input[type=image src alt]'],
  ['input:reset', 'input[type=reset value]'],
  ['input:s input:submit', 'input[type=submit value]'],
  ['link:atom', 'link[rel=alternate type=application/atom+xml title=Atom href=atom.xml]'],
  ['link:css', 'link[href=style.css]'],
  ['link:favicon', 'link[rel="shortcut icon" type=image/x-icon href=favicon.ico]'],
  ['link:mf link:manifest', 'link[rel=manifest href=manifest.json]'],
  ['link:print', 'link[href=print.css media=print]'],
  ['link:rss', 'link[rel=alternate type=application/rss+xml title=RSS href=rss.xml]'],
  ['link:touch', 'link[rel=apple-touch-icon href=favicon.png]'],
  ['meta:compat', 'meta[http-equiv=X-UA-Compatible content=IE=7]'],
  ['meta:desc', 'meta[name=description content]'],
  ['meta:edge', 'meta:compat[content=ie=edge]'],
  ['meta:kw', 'meta[name=keywords content]'],
  ['meta:redirect', 'meta:refresh[content="0; url=http://example.com"]'],
  ['meta:refresh', 'meta[http-equiv=refresh content=5]'],
  ['meta:utf', 'meta[http-equiv=Content-Type content="text/html;charset=UTF-8"]'],
  ['meta:vp', 'meta[name=viewport content="width=device-width, initial-scale=1.0"]'],
  ['ri:a ri:art', 'picture>source:media+img'],
  ['ri:t ri:type', 'picture>source:type+img'],
  ['script:module', 'script[type=module src]'],
  ['script:src', 'script[src]'],
  ['select:d select:disabled', 'select[disabled]'],
  ['src:m source:media', 'source[media="(min-width: ${cursor})" srcset]'],
  ['src:mt source:media:type', 'source:media[type=image/]'],
  ['src:mz source:media:sizes', 'source:media[sizes]'],
  ['src:s source:srcset', 'source[srcset]'],
  ['src:sc source:src', 'source[src type]'],
  ['src:t source:type', 'source[srcset type=image/${cursor}]'],
  ['src:z source:sizes', 'source[sizes srcset]'],
  ['src:zt source:sizes:type', 'source:sizes[type=image/]'],
  ['tarea:c textarea:cols', 'textarea[cols=30]'],
  ['tarea:cr textarea:cols:rows', 'textarea[cols=30 rows=10]'],
  ['tarea:r textarea:rows', 'textarea[rows=10]'],
];

const INPUT_TYPES =
  'checkbox color date datetime datetime-local email file month number password radio range search tel text time url week';

/**
 * Variants that set one attribute. In the first row, `c=circle` makes `area:c` stand for
 * `area[shape=circle]`.
 */
const CHOICES: [name: string, start: string, variants: string][] = [
  ['area', 'area[shape', 'c=circle d=default p=poly r=rect'],
  ['bdo', 'bdo[dir', 'l=ltr r=rtl'],
  ['btn', 'button[type', 'b=button r=reset s=submit'],
  ['button', 'button[type', 'b=button r=reset s=submit button reset submit'],
  ['form', 'form[method', 'get post'],
  ['input', 'inp[type', `${INPUT_TYPES} c=checkbox f=file p=password r=radio t=text`],
];

/** An element with its usual children, as `name+=abbreviation`. */
const EXPANDOS =
  'ul+=ul>li ol+=ol>li dl+=dl>dt+dd table+=table>tr>td tr+=tr>td colgroup+=colgroup>col colg+=colgroup+ select+=select>option optgroup+=optgroup>option optg+=optgroup+ map+=map>area picture+=picture>source:srcset+img pic+=picture+';

/** `short=long`. */
const SHORT_NAMES =
  'acr=acronym adr=address art=article bq=blockquote btn=button cap=caption colg=colgroup datal=datalist det=details dlg=dialog emb=embed fig=figure figc=figcaption fset=fieldset fst=fieldset ftr=footer hdr=header ifr=iframe leg=legend mn=main obj=object opt=option optg=optgroup out=output pic=picture prog=progress sect=section src=source str=strong sum=summary tarea=textarea tem=template';

export const HTML_SNIPPETS = new Map([
  ['c', '<!-- ${child} -->'],
  ['cc:ie', '<!--[if IE]>\n\t${child}\n<![endif]-->'],
  ['cc:ie6', '<!--[if lte IE 6]>\n\t${child}\n<![endif]-->'],
  ['cc:noie', '<!--[if !IE]><!-->\n\t${child}\n<!--<![endif]-->'],
]);

function allAliases(): Map<string, string> {
  const aliases = tableOf([...DOCUMENTS, ...VARIANTS]);
  for (const [names, attributes] of DEFAULTS)
    for (const name of wordsOf(names)) aliases.set(name, `${name}[${attributes}]`);
  for (const [short, long] of wordsOf(`${SHORT_NAMES} ${EXPANDOS}`).map((pair) => pair.split('=')))
    aliases.set(short, long);
  for (const [name, start, variants] of CHOICES)
    for (const pair of wordsOf(variants).map((variant) => variant.split('=')))
      aliases.set(`${name}:${pair[0]}`, `${start}=${pair[pair.length - 1]}]`);
  return aliases;
}

export const HTML_ALIASES = allAliases();

/** Whether `prefix:…` is meant as a variant of one of HTML's names, and so is no namespace. */
export function takesVariants(prefix: string): boolean {
  return (
    HTML_ALIASES.has(prefix) || /^(?:button|cc|fieldset|html|meta|ri|script|source)$/.test(prefix)
  );
}
