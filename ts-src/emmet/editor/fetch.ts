/** Fetches a page through the user's own program. Nothing else here reaches the network. */
import { NEOVIM, VIM_JOBS } from '../../editor/features';
import { areStrings } from '../../editor/settings';
import { type Dictionary, ex, g, get, iconv, options, readfile, type, v } from '../../host/vim';
import {
  deleteFile,
  executable,
  job_info,
  job_start,
  job_status,
  job_stop,
  jobstart,
  jobwait,
  shellStatus,
  shellescape,
  system,
  tempname,
} from '../../host/vim-emmet';

interface Answer {
  status: number;
  output: string;
}

/** A title and a description stand early in a page. */
const MOST_BYTES: number = 300000;

/** Unlike Vim's system(), a job needs no shell. */
function runJob(words: string[]): Answer {
  const file = tempname();
  const job = job_start(words, { in_io: 'null', err_io: 'null', out_io: 'file', out_name: file });
  try {
    while (job_status(job) === 'run') ex('sleep 10m');
    if (job_status(job) === 'fail') return { status: -1, output: '' };
    return { status: job_info(job).exitval, output: readfile(file, 'b', MOST_BYTES).join('\n') };
  } finally {
    // After CTRL-C.
    if (job_status(job) === 'run') job_stop(job);
    deleteFile(file);
  }
}

/** system() would mix the program's warnings into its output. */
function runProgram(words: string[]): Answer {
  if (VIM_JOBS) return runJob(words);
  if (NEOVIM) {
    const job: Dictionary = { stdin: 'null', stdout_buffered: true };
    const [status] = jobwait([jobstart(words, job)]);
    return { status, output: get<string[]>(job, 'stdout', []).join('\n') };
  }
  const output = system(`${words.map((word) => shellescape(word)).join(' ')} 2>${tempname()}`);
  return { status: shellStatus, output };
}

/** In the editor's encoding, where it can convert. Browsers read Latin-1 as Windows does. */
function decoded(page: string): string {
  const charset = /<meta [^>]*charset *= *["']?([-\w]+)/.exec(page.toLowerCase())?.[1] ?? 'utf-8';
  return iconv(page, charset.replace(/^iso-8859-1$/, 'cp1252'), options.encoding);
}

/** There is no page if no program is named. */
export function fetchPage(address: string): string | undefined {
  const command = get<string[]>(g, 'tagalong_fetch_command', []);
  if (type(command) !== v.t_list || !areStrings(command))
    throw "g:tagalong_fetch_command takes a list of a program and its arguments, such as ['curl', '-fsL']";
  if (command.length === 0 || !address.startsWith('http')) return undefined;
  const [program] = command;
  if (!executable(program)) throw `g:tagalong_fetch_command names ${program}, which cannot be run`;
  const { status, output } = runProgram([...command, address]);
  if (status !== 0) throw `${program} could not fetch ${address} (status ${status})`;
  return decoded(output.slice(0, MOST_BYTES));
}
