/** Completes the name of a tag. */
import { lineCount, readText } from '../../host/buffer';
import { line, matchstr, sort, uniq } from '../../host/vim';

const COMMON_NAMES: string =
  'a abbr address article aside audio b blockquote body button canvas caption cite code dd del details dialog div dl dt em fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 head header i iframe img input ins kbd label legend li main mark menu nav ol optgroup option output p picture pre q s samp section select small span strong sub summary sup table tbody td template textarea tfoot th thead time tr u ul var video';

/** How many lines on either side of the cursor are searched. */
const REACH: number = 2000;

/** The names that the buffer uses, and then HTML's. One a line, for Vim to filter. */
export function tagNames(_lead: string, _line: string, _position: number): string {
  const text = readText(Math.max(0, line('.') - REACH), Math.min(lineCount(), line('.') + REACH));
  const used: string[] = [];
  for (const piece of text.split('<').slice(1)) {
    const name = matchstr(piece, '^[[:alpha:]_][[:alnum:]_.:-]*');
    if (name !== '') used.push(name);
  }
  const names = uniq(sort(used));
  for (const common of COMMON_NAMES.split(' ')) {
    if (!names.includes(common)) names.push(common);
  }
  return names.join('\n');
}
