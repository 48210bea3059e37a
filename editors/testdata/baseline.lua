-- Opens parts.md, of whose faults the baseline is to record all but 10uf.

local user = dofile(debug.getinfo(1, "S").source:match("^@(.*[/\\])") .. "user.lua")

local function record_baseline()
  local output = vim.fn.system({ "silint", "check", "--write-baseline", "known.json", "parts.md" })
  assert(vim.v.shell_error == 0, output)
end

user.main(function()
  record_baseline()
  vim.cmd("edit parts.md")
  vim.api.nvim_buf_set_lines(0, -1, -1, true, { "", "The capacitor has 10uf." })
  user.await_diagnostics(1)
  local only = vim.diagnostic.get(0)[1]
  assert(only.lnum == 2 and vim.startswith(only.message, "Write 10 µF."), vim.inspect(only))

  user.go_to("10uf")
  local menu = user.offered()
  local writes = vim.tbl_filter(function(title) return title:find("^Write") end, vim.tbl_keys(menu))
  assert(vim.deep_equal(writes, { "Write 10 µF" }), vim.inspect(writes))
  menu["Write 10 µF"]()
  user.await_diagnostics(0)

  vim.api.nvim_buf_set_lines(0, -1, -1, true, { "", "The lid weighs 20kg." })
  user.await_diagnostics(1)
  vim.cmd("write")
  record_baseline()
  user.await_diagnostics(0)
end)
