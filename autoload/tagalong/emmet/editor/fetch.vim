" Generated from ts-src/emmet/editor/fetch.ts by `npm run build`. Do not edit.

let s:cpoptions = &cpoptions
set cpoptions&vim

" Fetches a page through the user's own program. Nothing else here reaches the network.

" A title and a description stand early in a page.
let s:MOST_BYTES = 300000

" Unlike Vim's system(), a job needs no shell.
function! s:RunJob(words) abort
  let file = tempname()
  let job = job_start(a:words, {'in_io': 'null', 'err_io': 'null', 'out_io': 'file', 'out_name': file})
  try
    while job_status(job) ==# 'run'
      sleep 10m
    endwhile
    if job_status(job) ==# 'fail'
      return {'status': -1, 'output': ''}
    endif
    return {
          \   'status': job_info(job).exitval,
          \   'output': join(readfile(file, 'b', s:MOST_BYTES), "\n"),
          \ }
  finally
    " After CTRL-C.
    if job_status(job) ==# 'run'
      call job_stop(job)
    endif
    call delete(file)
  endtry
endfunction

" system() would mix the program's warnings into its output.
function! s:RunProgram(words) abort
  if g:tagalong#editor#features#VIM_JOBS
    return s:RunJob(a:words)
  endif
  if g:tagalong#editor#features#NEOVIM
    let job = {'stdin': 'null', 'stdout_buffered': v:true}
    let whole = jobwait([jobstart(a:words, job)])
    let status = get(whole, 0, v:null)
    return {'status': status, 'output': join(get(job, 'stdout', []), "\n")}
  endif
  let mapped = []
  for word in a:words
    call add(mapped, shellescape(word))
  endfor
  let output = system(join(mapped, ' ') . ' 2>' . tempname())
  return {'status': v:shell_error, 'output': output}
endfunction

" In the editor's encoding, where it can convert. Browsers read Latin-1 as Windows does.
function! s:Decoded(page) abort
  let found = tagalong#legacy#runtime#library#MatchFrom(a:page =~# '\%#=1[A-Z]' ? substitute(a:page, '\%#=1\C[A-Z]\+', '\=tr(submatch(0), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz")', 'g') : a:page, '\%#=1\C\v\<meta [^>]*charset *\= *["'']?([0-9A-Z_a-z\-]+)', 0, [[1, 0]])
  if found isnot v:null
    let found2 = get(found, 1, v:null)
    let charset = found2 isnot v:null ? found2 : 'utf-8'
  else
    let charset = 'utf-8'
  endif
  return iconv(a:page, substitute(charset, '\%#=1\C\v^iso-8859-1$', 'cp1252', ''), &encoding)
endfunction

" There is no page if no program is named.
function! tagalong#emmet#editor#fetch#FetchPage(address) abort
  let command = get(g:, 'tagalong_fetch_command', [])
  if type(command) != v:t_list || !tagalong#editor#settings#AreStrings(command)
    throw "g:tagalong_fetch_command takes a list of a program and its arguments, such as ['curl', '-fsL']"
  endif
  if len(command) == 0 || stridx(a:address, 'http') != 0
    return v:null
  endif
  let program = get(command, 0, v:null)
  if executable(program) != 1
    throw 'g:tagalong_fetch_command names ' . program . ', which cannot be run'
  endif
  let whole = s:RunProgram(command + [a:address])
  let status = whole.status
  let output = whole.output
  if status != 0
    throw program . ' could not fetch ' . a:address . ' (status ' . status . ')'
  endif
  return s:Decoded(strpart(output, 0, s:MOST_BYTES))
endfunction

let &cpoptions = s:cpoptions
