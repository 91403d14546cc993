// A config on vim-plug. Its `Plug` lines stay as they are, and an autoload/plug.vim of Floe's hands them over.
import { anyCode, Kind } from "../kind";
import { bringPackages } from "./plain";

const STAND_IN = `" Written by \`floe import\` in the place of vim-plug. It hands each Plug line to Floe, which installs the plugin.
let s:hooks = []

function! plug#begin(...) abort
  let [g:plugs, g:plugs_order] = [{}, []]
  let g:plug_home = luaeval('require("floe").paths.pluginRoot()')
  command! -nargs=+ -bar Plug call plug#(<args>)
  for name in ['Install', 'Update', 'Upgrade', 'Clean', 'Status']
    execute 'command! -nargs=* -bar -bang Plug' . name 'Floe plugins'
  endfor
  return 1
endfunction

function! plug#(repo, ...) abort
  let options = a:0 == 0 ? {} : type(a:1) == v:t_string ? {'tag': a:1} : empty(a:1) ? {} : copy(a:1)
  let name = get(options, 'as', fnamemodify(a:repo, ':t:s?\\.git$??'))
  let g:plugs[name] = {'dir': g:plug_home . '/' . name . '/'}
  call add(g:plugs_order, name)
  if type(get(options, 'do')) == v:t_func
    call add(s:hooks, function(options.do, [{'name': name, 'status': 'installed', 'force': 1}]))
    let options.do = ':call plug#hook(' . (len(s:hooks) - 1) . ')'
  endif
  call v:lua.require'floe.imported'.plug(a:repo, options)
endfunction

function! plug#hook(index) abort
  call s:hooks[a:index]()
endfunction

function! plug#load(...) abort
  call v:lua.require'floe.imported'.plug_load(flattennew(a:000))
endfunction

function! plug#end() abort
endfunction
`;

export const vimPlug: Kind = {
  name: "vim-plug",
  recognises: (found) => anyCode(found, "plug#begin"),
  packages: true,
  bring(found, into) {
    into.files["autoload/plug.vim"] = { from: "init.vim", text: STAND_IN };
    bringPackages(found, into);
  },
};
