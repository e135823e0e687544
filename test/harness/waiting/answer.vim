" Answers each question of asking.ts once Vim waits for a key, which is when it runs timers.

let s:question = {'id': 0}

function! s:OnQuestion(channel, line) abort
  let question = json_decode(a:line)
  if question.id != s:question.id
    let [s:question, s:waited_ms, _] = [question, -1, timer_start(1, function('s:OnTick'), {'repeat': -1})]
  endif
endfunction

" Between two ticks Vim has read any key that was sent, or has waited a millisecond for one.
function! s:OnTick(timer) abort
  let s:waited_ms += 1
  if s:waited_ms > (mode() =~# '[iR]' ? get(s:question, 'escapeMs') : 0)
        \ && empty(filter(timer_info(), 'v:val.id != a:timer && v:val.remaining <= 1'))
    call timer_stop(a:timer)
    call ch_sendraw(s:channel, "\n")
  endif
endfunction

let s:channel = ch_open(g:harness.host . ':' . g:harness.port,
      \ {'mode': 'nl', 'callback': function('s:OnQuestion'), 'waittime': 10000})
