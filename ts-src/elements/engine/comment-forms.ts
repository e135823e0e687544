/** The comments that the element commands and Emmet write. */
import type { Language } from '../../engine/languages/language';

export const HTML_COMMENT: string[] = ['<!--', '-->'];
const JSX_COMMENT: string[] = ['{/*', '*/}'];

const BY_LANGUAGE: Map<string, string[]> = new Map([
  ['jsx', JSX_COMMENT],
  ['typescript', JSX_COMMENT],
  ['mdx', JSX_COMMENT],
  ['blade', ['{{--', '--}}']],
  ['asp', ['<%--', '--%>']],
  ['jsp', ['<%--', '--%>']],
  ['smarty', ['{*', '*}']],
  ['heex', ['<%!--', '--%>']],
  ['jinja', ['{#', '#}']],
  ['django', ['{#', '#}', '{% comment %}', '{% endcomment %}']],
  ['liquid', ['{% comment %}', '{% endcomment %}']],
  ['handlebars', ['{{!--', '--}}']],
  ['go', ['{{/*', '*/}}']],
  ['razor', ['@*', '*@']],
]);

/** An opener and a closer. A second pair is for several lines. */
export function commentForms(language: Language): string[] {
  return BY_LANGUAGE.get(language.name) ?? HTML_COMMENT;
}
