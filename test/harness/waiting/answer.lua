-- Answers each question of asking.ts once Neovim waits for a key. It keeps to libuv: Neovim's own
-- timers do not run at a prompt, and each of them fires autocommands such as SafeState.
local uv = vim.uv or vim.loop
local socket, timer = uv.new_tcp(), uv.new_timer()

-- The idle time grows only while the event loop has nothing to do.
uv.loop_configure('metrics_idle_time')

local function on_question(_, line)
  if not line then return end
  -- This is how Neovim's terminal interface hands over a key.
  vim.api.nvim_input(vim.json.decode(line).key or '')
  local idle = uv.metrics_idle_time()
  timer:start(1, 1, function()
    if uv.metrics_idle_time() > idle then
      timer:stop()
      socket:write('\n')
    end
  end)
end

socket:connect(vim.g.harness.host, vim.g.harness.port, function()
  socket:read_start(on_question)
end)
