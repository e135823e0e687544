/** What names stand for in an abbreviation. An alias that names itself gives default attributes. */
import { splitAt } from '../../../host/text';

const HTML_ALIASES: Map<string, string> = new Map([
  ['!', '{<!DOCTYPE html>}+html[lang=en]>(head>meta[charset=UTF-8]+meta:vp+title{Document})+body'],
  ['html:5', '!'],
  ['a', 'a[href]'],
  ['a:blank', 'a[href=http:// target=_blank rel="noopener noreferrer"]'],
  ['a:link', 'a[href=http://]'],
  ['a:mail', 'a[href=mailto:]'],
  ['a:tel', 'a[href=tel:+]'],
  ['abbr', 'abbr[title]'],
  ['area', 'area[shape coords href alt]'],
  ['audio', 'audio[src]'],
  ['base', 'base[href]'],
  ['bdo', 'bdo[dir]'],
  ['embed', 'embed[src type]'],
  ['form', 'form[action]'],
  ['form:get', 'form[method=get]'],
  ['form:post', 'form[method=post]'],
  ['iframe', 'iframe[src frameborder=0]'],
  ['img', 'img[src alt]'],
  ['input', 'input[type=text]'],
  ['inp', 'input[name id]'],
  ['input:hidden', 'input[type=hidden name]'],
  ['input:button', 'input[type=button value]'],
  ['input:reset', 'input[type=reset value]'],
  ['input:submit', 'input[type=submit value]'],
  ['label', 'label[for]'],
  ['link', 'link[rel=stylesheet href]'],
  ['link:css', 'link[href=style.css]'],
  ['map', 'map[name]'],
  ['meta:utf', 'meta[http-equiv=Content-Type content="text/html;charset=UTF-8"]'],
  ['meta:vp', 'meta[name=viewport content="width=device-width, initial-scale=1.0"]'],
  ['object', 'object[data type]'],
  ['option', 'option[value]'],
  ['param', 'param[name value]'],
  ['script:src', 'script[src]'],
  ['select', 'select[name id]'],
  ['textarea', 'textarea[name id]'],
  ['video', 'video[src]'],
  ['btn:s', 'button[type=submit]'],
  ['btn:r', 'button[type=reset]'],
  ['button:submit', 'btn:s'],
  ['button:reset', 'btn:r'],
  ['adr', 'address'],
  ['art', 'article'],
  ['bq', 'blockquote'],
  ['btn', 'button'],
  ['cap', 'caption'],
  ['colg', 'colgroup'],
  ['det', 'details'],
  ['dlg', 'dialog'],
  ['emb', 'embed'],
  ['fig', 'figure'],
  ['figc', 'figcaption'],
  ['fst', 'fieldset'],
  ['ftr', 'footer'],
  ['hdr', 'header'],
  ['ifr', 'iframe'],
  ['leg', 'legend'],
  ['mn', 'main'],
  ['obj', 'object'],
  ['opt', 'option'],
  ['optg', 'optgroup'],
  ['out', 'output'],
  ['pic', 'picture'],
  ['prog', 'progress'],
  ['sect', 'section'],
  ['src', 'source'],
  ['str', 'strong'],
  ['sum', 'summary'],
  ['tarea', 'textarea'],
  ['tem', 'template'],
]);

const INPUT_TYPES: string[] = splitAt(
  'text search email url password date month week time tel number color checkbox radio range file',
  ' ',
);

let ownAliases: Map<string, string> = new Map();

export function setAliases(pairs: string[][]): void {
  ownAliases = new Map();
  for (const pair of pairs) ownAliases.set(pair[0], pair[1]);
}

/** The abbreviation that a name stands for, or nothing. XML has only the user's aliases. */
export function aliasFor(name: string, html: boolean): string {
  if (ownAliases.has(name) || !html) return ownAliases.get(name) ?? '';
  const inputType = name.slice('input:'.length);
  if (name.startsWith('input:') && INPUT_TYPES.includes(inputType)) return `inp[type=${inputType}]`;
  return HTML_ALIASES.get(name) ?? '';
}
