-- One editing session, through Neovim's own client. It starts in a project on the standard preset.
local WAIT_MS = 30000

local function lines()
  return vim.api.nvim_buf_get_lines(0, 0, -1, true)
end

local function codes()
  local found = vim.tbl_map(function(diagnostic) return diagnostic.code end, vim.diagnostic.get(0))
  table.sort(found)
  return found
end

local function expect(what, actual, wanted)
  if not vim.wait(WAIT_MS, function() return vim.deep_equal(actual(), wanted) end) then
    error(('%s: wanted %s, got %s'):format(what, vim.inspect(wanted), vim.inspect(actual())))
  end
  io.stdout:write('ok: ' .. what .. '\n')
end

local function session()
  vim.cmd('edit src/draft.js')
  vim.api.nvim_buf_set_lines(0, 0, -1, true, {
    'let a = "😀"; let b = "x" + "y";',
    'let c = 3',
    'export default [ a,b,c ]',
  })
  local id = vim.lsp.start_client({ cmd = { 'node_modules/.bin/configurator', 'lsp' }, root_dir = vim.fn.getcwd() })
  vim.lsp.buf_attach_client(0, id)
  local client = vim.lsp.get_client_by_id(id)

  local function request(method, params)
    local response = assert(client.request_sync(method, params, WAIT_MS, 0))
    return assert(response.result, vim.inspect(response.err))
  end
  local function act(kind)
    local params = vim.lsp.util.make_range_params(0, 'utf-16')
    params.context = { diagnostics = {}, only = { kind } }
    vim.lsp.util.apply_workspace_edit(request('textDocument/codeAction', params)[1].edit, 'utf-16')
  end
  local function format()
    local edits = request('textDocument/formatting', vim.lsp.util.make_formatting_params())
    vim.lsp.util.apply_text_edits(edits, vim.api.nvim_get_current_buf(), 'utf-16')
  end

  expect('diagnostics', codes, { 'prefer-const', 'prefer-const', 'prefer-const' })
  vim.fn.search('b =')
  act('quickfix')
  expect('a quick fix', function() return lines()[1] end, 'let a = "😀"; const b = "x" + "y";')
  act('source.fixAll')
  expect('fix-all', codes, {})
  format()
  expect('formatting', lines, { "const a = '😀'", "const b = 'x' + 'y'", 'const c = 3', 'export default [a, b, c]' })

  local manifest = vim.fn.json_decode(vim.fn.readfile('package.json'))
  manifest.configurator = '@configurator/preset-react'
  vim.fn.writefile({ vim.fn.json_encode(manifest) }, 'package.json')
  format()
  expect('formatting after a swap', function() return lines()[3] end, 'const c = 3;')
  expect('diagnostics after a swap', codes, { 'import/no-anonymous-default-export', 'no-useless-concat' })

  client.stop()
  expect('shutdown', function() return vim.lsp.get_client_by_id(id) == nil end, true)
end

local ok, reason = pcall(session)
if not ok then io.stderr:write(reason .. '\n') end
vim.cmd(ok and 'qall!' or 'cquit!')
