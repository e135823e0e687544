/** The comments that the element commands and Emmet write. */
import type { Language } from '../../engine/languages/language';

export type CommentForm = [open: string, close: string];

export const HTML_COMMENT: CommentForm = ['<!--', '-->'];
const JSX_COMMENT: CommentForm = ['{/*', '*/}'];
const COMMENT_BLOCK: CommentForm = ['{% comment %}', '{% endcomment %}'];

const BY_LANGUAGE: Record<string, CommentForm[]> = {
  jsx: [JSX_COMMENT],
  typescript: [JSX_COMMENT],
  mdx: [JSX_COMMENT],
  blade: [['{{--', '--}}']],
  asp: [['<%--', '--%>']],
  jsp: [['<%--', '--%>']],
  smarty: [['{*', '*}']],
  heex: [['<%!--', '--%>']],
  jinja: [['{#', '#}']],
  django: [['{#', '#}'], COMMENT_BLOCK],
  liquid: [COMMENT_BLOCK],
  handlebars: [['{{!--', '--}}']],
  go: [['{{/*', '*/}}']],
  razor: [['@*', '*@']],
};

/** The first is for one line, and the last for several. */
export function commentForms(language: Language): CommentForm[] {
  return BY_LANGUAGE[language.name] ?? [HTML_COMMENT];
}
