/** The real files in some folders, each with its reference and the filetype that Vim gives it. */
import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { runBatch } from '../harness/batch';
import { PROJECT } from '../harness/editor';
import { LEGACY } from '../harness/targets';
import { blade, braces, percents, php, razor } from './blanked';
import { html, tsx, vue, xml } from './parsers';
import { angular, astro, erb, glimmer, liquid, mdx, svelte } from './templates';
import type { Parser } from './verdict';

/** The first row whose patterns match the name, and the text if it has a second. */
const KINDS: [language: string, parser: Parser, name: RegExp, text?: RegExp][] = [
  ['Angular', angular, /\.component\.html$/],
  ['Go', braces, /\.(html|tmpl|gohtml)$/, /\{\{-? *(end|partial|template|\.[A-Z])/],
  ['Django, Jinja, Twig', braces, /\.(html|j2|njk|twig)$/, /\{%/],
  ['HTML', html, /\.html?$/],
  ['XML', xml, /\.(xml|xsl|xslt|xsd|svg)$/],
  ['JSX, TSX', tsx, /\.[jt]sx$/],
  ['Vue', vue, /\.vue$/],
  ['Blade', blade, /\.blade\.php$/],
  ['PHP', php, /\.(php|phtml)$/],
  ['ERB', erb, /\.erb$/],
  ['Svelte', svelte, /\.svelte$/],
  ['Astro', astro, /\.astro$/],
  ['Handlebars', glimmer, /\.hbs$/],
  ['Liquid', liquid, /\.liquid$/],
  ['MDX', mdx, /\.mdx$/],
  ['Razor', razor, /\.(cshtml|razor)$/],
  ['JSP, EJS, HEEx', percents, /\.(jsp|ejs|heex)$/],
];

export interface RealFile {
  path: string;
  language: string;
  parser: Parser;
  /** As the plugin reads it: Vim's filetype, and what the file's name adds. */
  filetype: string;
}

function detect(paths: string[]): string[] {
  const folder = mkdtempSync(join(tmpdir(), 'tagalong-'));
  writeFileSync(join(folder, 'paths'), paths.join('\n'));
  const filetypes = runBatch(LEGACY, folder, [
    `let [&runtimepath, g:result] = ['${PROJECT},' . $VIMRUNTIME, []]`,
    'filetype on',
    "for s:path in readfile('paths')",
    "execute 'silent view' fnameescape(s:path)",
    "call add(g:result, join(tagalong#editor#settings#FiletypeParts(), '.'))",
    'bwipeout',
    'endfor',
  ]);
  rmSync(folder, { recursive: true });
  return filetypes as string[];
}

export function realFiles(folders: string[], only = ''): RealFile[] {
  const files = folders
    .flatMap((folder) => readdirSync(folder, { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile())
    .map((entry) => resolve(entry.parentPath, entry.name))
    .sort()
    .flatMap((path) => {
      const kind = KINDS.find(
        ([, , name, text]) => name.test(path) && (text?.test(readFileSync(path, 'utf8')) ?? true),
      );
      return kind?.[0].includes(only) ? [{ path, language: kind[0], parser: kind[1] }] : [];
    });
  if (files.length === 0) throw new Error(`No ${only || 'known'} files in ${folders.join(', ')}`);
  const filetypes = detect(files.map(({ path }) => path));
  return files.map((file, index) => ({ ...file, filetype: filetypes[index] }));
}

/** The text as the editor holds it. */
export function textOf({ path }: RealFile): string {
  return readFileSync(path, 'utf8')
    .replace(/^\ufeff/, '')
    .replaceAll('\r\n', '\n');
}
