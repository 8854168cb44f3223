/** The type of each of Vim's options, under its long and its short name. */
import { words } from './words.ts'

const toggles = words(`
  allowrevins ari altkeymap akm antialias anti arabic arab arabicshape arshape autochdir acd
  autocomplete ac autoindent ai autoprint ap autoread ar autoshelldir asd autowrite aw autowriteall
  awa backup bk ballooneval beval balloonevalterm bevalterm beautify bf binary bin bioskey biosk
  bomb breakindent bri buflisted bl cdhome cdh cindent cin compatible cp confirm cf conskey consk
  copyindent ci cscoperelative csre cscopetag cst cscopeverbose csverb cursorbind crb cursorcolumn
  cuc cursorline cul delcombine deco diff digraph dg edcompatible ed emoji emo endoffile eof
  endofline eol equalalways ea errorbells eb esckeys ek expandtab et exrc ex fileignorecase fic
  fixendofline fixeol fkmap fk flash fl foldenable fen fsync fs gdefault gd graphic gr guipty
  hidden hid hkmap hk hkmapp hkp hlsearch hls icon ignorecase ic imcmdline imc imdisable imd
  incsearch is infercase inf insertmode im joinspaces js langnoremap lnr langremap lrm lazyredraw
  lz linebreak lbr lisp list loadplugins lpl macatsui magic mesg modeline ml modelineexpr mle
  modelinestrict mlst modifiable ma modified mod more mousefocus mousef mousehide mh mousemoveevent
  mousemev novice number nu open opendevice odev optimize opt paste preserveindent pi previewwindow
  pvw prompt readonly ro redraw relativenumber rnu remap restorescreen rs revins ri rightleft rl
  ruler ru scrollbind scb scrollfocus scf secure shellslash ssl shelltemp stmp shiftround sr
  shortname sn showcmd sc showfulltag sft showmatch sm showmode smd slowopen slow smartcase scs
  smartindent si smarttab sta smoothscroll sms sourceany spell splitbelow sb splitright spr
  startofline sol swapfile swf tagbsearch tbs tagrelative tr tagsecure tsc tagstack tgst termbidi
  tbidi termguicolors tgc termsync tsy terse textauto ta textmode tx tildeop top timeout to title
  ttimeout ttybuiltin tbi ttyfast tf undofile udf visualbell vb warn weirdinvert wiv wildignorecase
  wic wildmenu wmnu winfixbuf wfb winfixheight wfh winfixwidth wfw wlsteal wst wrap wrapscan ws
  write writeany wa writebackup wb xtermcodes`)

const numbers = words(`
  aleph al autocompletedelay acl autocompletetimeout act balloondelay bdlay chistory chi cmdheight
  ch cmdwinheight cwh columns co completetimeout cto conceallevel cole cscopepathcomp cspc
  cscopetagorder csto foldcolumn fdc foldlevel fdl foldlevelstart fdls foldminlines fml foldnestmax
  fdn guiheadroom ghr hardtabs ht helpheight hh history hi iminsert imi imsearch ims imstyle imst
  laststatus ls lhistory lhi lines linespace lsp matchtime mat maxcombine mco maxfuncdepth mfd
  maxmapdepth mmd maxmem mm maxmempattern mmp maxmemtot mmt maxsearchcount msc menuitems mis
  modelines mls mousetime mouset mzquantum mzq numberwidth nuw osctimeoutlen ost previewheight pvh
  pumheight ph pummaxwidth pmw pumwidth pw pyxversion pyx redrawtime rdt regexpengine re report
  scroll scr scrolljump sj scrolloff so scrolloffpad sop shelltype st shiftwidth sw showtabline
  stal showtabpanel stpl sidescroll ss sidescrolloff siso softtabstop sts synmaxcol smc tabpagemax
  tpm tabstop ts taglength tl termwinscroll twsl textwidth tw timeoutlen tm titlelen ttimeoutlen
  ttm ttyscroll tsl undolevels ul undoreload ur updatecount uc updatetime ut verbose vbs w1200 w300
  w9600 wildchar wc wildcharm wcm window wi winheight wh winminheight wmh winminwidth wmw winwidth
  wiw wltimeoutlen wtm wrapmargin wm writedelay wd`)

const strings = words(`
  statusline stl statuslineopt stlo
  ambiwidth ambw background bg backspace bs backupcopy bkc backupdir bdir backupext bex backupskip
  bsk balloonexpr bexpr belloff bo breakat brk breakindentopt briopt browsedir bsdir bufhidden bh
  buftype bt casemap cmp cdpath cd cedit charconvert ccv cinkeys cink cinoptions cino cinscopedecls
  cinsd cinwords cinw clipboard cb clipmethod cpm colorcolumn cc comments com commentstring cms
  complete cpt completefunc cfu completefuzzycollect cfc completeitemalign cia completeopt cot
  completepopup cpp completeslash csl concealcursor cocu cpoptions cpo cryptmethod cm cscopeprg
  csprg cscopequickfix csqf cursorlineopt culopt debug define def dictionary dict diffanchors dia
  diffexpr dex diffopt dip directory dir display dy eadirection ead encoding enc equalprg ep
  errorfile ef errorformat efm eventignore ei eventignorewin eiw fileencoding fenc fileencodings
  fencs fileformat ff fileformats ffs filetype ft fillchars fcs findfunc ffu foldclose fcl foldexpr
  fde foldignore fdi foldmarker fmr foldmethod fdm foldopen fdo foldtext fdt formatexpr fex
  formatlistpat flp formatoptions fo formatprg fp grepformat gfm grepprg gp guicursor gcr guifont
  gfn guifontset gfs guifontwide gfw guiligatures gli guioptions go guitablabel gtl guitabtooltip
  gtt helpfile hf helplang hlg highlight hl iconstring imactivatefunc imaf imactivatekey imak
  imstatusfunc imsf include inc includeexpr inex indentexpr inde indentkeys indk isfname isf
  isident isi iskeyword isk isprint isp jumpoptions jop key keymap kmp keymodel km keyprotocol kpc
  keywordprg kp langmap lmap langmenu lm lispoptions lop lispwords lw listchars lcs luadll makeef
  mef makeencoding menc makeprg mp matchpairs mps messagesopt mopt mkspellmem msm mouse mousemodel
  mousem mouseshape mouses mzschemedll mzschemegcdll nrformats nf omnifunc ofu operatorfunc opfunc
  osfiletype oft packpath pp paragraphs para pastetoggle pt patchexpr pex patchmode pm path pa
  perldll previewpopup pvp printdevice pdev printencoding penc printexpr pexpr printfont pfn
  printheader pheader printmbcharset pmbcs printmbfont pmbfn printoptions popt pumborder pb pumopt
  pythondll pythonhome pythonthreedll pythonthreehome quickfixtextfunc qftf quoteescape qe
  renderoptions rop rightleftcmd rlc rubydll rulerformat ruf runtimepath rtp scrollopt sbo sections
  sect selection sel selectmode slm sessionoptions ssop shell sh shellcmdflag shcf shellpipe sp
  shellquote shq shellredir srr shellxescape sxe shellxquote sxq shortmess shm showbreak sbr
  showcmdloc sloc signcolumn scl spellcapcheck spc spellfile spf spelllang spl spelloptions spo
  spellsuggest sps splitkeep spk suffixes su suffixesadd sua swapsync sws switchbuf swb syntax syn
  tabclose tcl tabline tal tabpanel tpl tabpanelopt tplo tagcase tc tagfunc tfu tags tag tcldll
  term termencoding tenc termresize trz termwinkey twk termwinsize tws termwintype twt thesaurus
  tsr thesaurusfunc tsrfu titleold titlestring toolbar tb toolbariconsize tbis ttymouse ttym
  ttytype tty undodir udir varsofttabstop vsts vartabstop vts verbosefile vfile viewdir vdir
  viewoptions vop viminfo vi viminfofile vif virtualedit ve whichwrap ww wildignore wig wildmode
  wim wildoptions wop winaltkeys wak wincolor wcr winhighlight whl winptydll wlseat wse`)

/** `name` may carry `l:` or `g:`. Terminal codes such as `t_Co` are strings. */
export function optionType(name: string): 'toggle' | 'number' | 'string' | undefined {
  const bare = name.replace(/^[lg]:/, '')
  if (toggles.has(bare)) return 'toggle'
  if (numbers.has(bare)) return 'number'
  return strings.has(bare) || bare.startsWith('t_') ? 'string' : undefined
}

/** Options that hold an expression, which Vim reads in the dialect of the script that set it. */
export const expressionOptions = words(`
  balloonexpr bexpr charconvert ccv diffexpr dex foldexpr fde foldtext fdt formatexpr fex
  includeexpr inex indentexpr inde patchexpr pex printexpr pexpr`)
