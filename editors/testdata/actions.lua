-- Works on crate.md as a user would. The Go test checks the files that it writes.

local user = dofile(debug.getinfo(1, "S").source:match("^@(.*[/\\])") .. "user.lua")
local await, await_diagnostics, offered, go_to = user.await, user.await_diagnostics, user.offered, user.go_to

user.main(function()
  vim.cmd("edit crate.md")
  await_diagnostics(4)
  local first = vim.diagnostic.get(0, { lnum = 0 })[1]
  local marked = vim.api.nvim_buf_get_lines(0, 0, 1, true)[1]:sub(first.col + 1, first.end_col)
  assert(marked == "10kg" and first.code == "unit-space", vim.inspect(first))

  go_to("10kg")
  local stale = offered()["Write 10 kg"]
  vim.api.nvim_buf_set_text(0, 0, 0, 0, 0, { "So: " })
  local warning
  vim.lsp.handlers["window/showMessage"] = function(_, result) warning = result.message end
  stale()
  await("the refusal of a stale action", function() return warning end)

  go_to("10kg")
  offered()["Write 10 kg"]()
  await_diagnostics(3)

  go_to("20kg")
  offered()["Ignore unit-space on this line"]()
  await_diagnostics(2)
  vim.cmd("write")
  vim.fn.writefile(vim.fn.readfile("crate.md", "b"), "after-actions", "b")

  vim.cmd("autocmd BufWritePre *.md SilintFixAll")
  vim.cmd("write")
  await_diagnostics(0)

  vim.fn.writefile({ 'enable = ["percent-space"]' }, ".silint.toml")
  await_diagnostics(1)
end)
