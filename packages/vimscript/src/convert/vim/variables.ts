/** Vim's own `v:` variables, by type. */
import { words } from './words.ts'

export const vimVariables = {
  number: words(`
  count count1 prevcount shell_error version lnum foldstart foldend foldlevel dying cmdbang
  profiling beval_bufnr beval_winnr beval_winid beval_lnum beval_col mouse_win mouse_winid
  mouse_lnum mouse_col searchforward hlsearch windowid numbermax numbermin numbersize vim_did_enter
  testing t_number t_string t_func t_list t_dict t_float t_bool t_none t_job t_channel t_blob
  t_class t_object versionlong echospace sizeofint sizeoflong sizeofpointer maxcol python3_version
  t_typealias t_enum t_enumvalue t_tuple vim_did_init`),
  string: words(`
  errmsg warningmsg statusmsg this_session termresponse fname lang lc_time ctype charconvert_from
  charconvert_to fname_in fname_out fname_new fname_diff cmdarg folddashes progname servername
  exception throwpoint register insertmode fcs_reason fcs_choice beval_text scrollstart swapname
  swapchoice swapcommand char operator progpath option_new option_old option_oldlocal
  option_oldglobal option_command option_type termrfgresp termrbgresp termu7resp termstyleresp
  termblinkresp collate wayland_display clipmethod termda1 termosc`),
  list: words('oldfiles errors argv stacktrace'),
  dict: words('completed_item event colornames clipproviders'),
  bool: words('false true'),
  special: words('none null'),
  other: words('exiting key val'),
}

export const writableVimVariables = words(`
  errmsg warningmsg statusmsg this_session lnum foldstart foldend folddashes foldlevel fcs_choice
  scrollstart swapchoice char mouse_win mouse_winid mouse_lnum mouse_col searchforward hlsearch
  oldfiles completed_item errors testing`)

/** Legacy script reads these as `v:` variables when they have no prefix. */
export const unprefixedVimVariables = words('count errmsg shell_error this_session version')
