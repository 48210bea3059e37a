-- What the scripts do in Neovim as a user would.

local function await(what, condition)
  assert(vim.wait(30000, condition, 10), "gave up waiting for " .. what)
end

local function await_diagnostics(count)
  await(count .. " diagnostics", function() return #vim.diagnostic.get(0) == count end)
end

local function offered()
  local menu
  vim.ui.select = function(items, options, choose)
    menu = {}
    for _, item in ipairs(items) do
      menu[options.format_item(item)] = function() choose(item) end
    end
  end
  vim.lsp.buf.code_action()
  await("the menu", function() return menu end)
  return menu
end

local function go_to(text)
  assert(vim.fn.search(text, "cw") > 0, text .. " is not in the buffer")
end

-- Runs a script, and quits with a status that says whether it failed.
local function main(run)
  local ok, problem = xpcall(run, debug.traceback)
  if not ok then
    io.stderr:write(problem, "\n")
  end
  vim.cmd(ok and "quitall!" or "cquit")
end

return { await = await, await_diagnostics = await_diagnostics, offered = offered, go_to = go_to, main = main }
