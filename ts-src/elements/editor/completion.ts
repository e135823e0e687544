/** Completes the name of a tag. */
import { lineCount, readText } from '../../host/buffer';
import { matchEnd } from '../../host/text';
import { line } from '../../host/vim';

const COMMON_NAMES: string =
  'a abbr address article aside audio b blockquote body button canvas caption cite code dd del details dialog div dl dt em fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 head header i iframe img input ins kbd label legend li main mark menu nav ol optgroup option output p picture pre q s samp section select small span strong sub summary sup table tbody td template textarea tfoot th thead time tr u ul var video';

/** How many lines on either side of the cursor are searched. */
const REACH: number = 2000;

/** The names that the buffer uses, and then HTML's. One a line, for Vim to filter. */
export function tagNames(_lead: string, _line: string, _position: number): string {
  const text = readText(Math.max(0, line('.') - REACH), Math.min(lineCount(), line('.') + REACH));
  const pieces = text.split('<').slice(1);
  const used = pieces.map((piece) => piece.slice(0, matchEnd(piece, /^(?:[a-z_][\w.:-]*)?/i)));
  const names = [...new Set(used)].filter((name) => name !== '').sort();
  return [...new Set([...names, ...COMMON_NAMES.split(' ')])].join('\n');
}
