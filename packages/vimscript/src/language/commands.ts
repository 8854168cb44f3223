/** Vim's Ex commands. The letters in brackets may be left off, from the end. */
const commands = `
  N[ext] P[rint] X a[ppend] ab[breviate] abc[lear] abo[veleft] abstract al[l] am[enu] an[oremenu]
  ar[gs] arga[dd] argded[upe] argd[elete] arge[dit] argdo argg[lobal] argl[ocal] argu[ment]
  as[cii] au[tocmd] aug[roup] aun[menu] b[uffer] bN[ext] ba[ll] bad[d] balt bd[elete] be[have]
  bel[owright] bf[irst] bl[ast] bm[odified] bn[ext] bo[tright] bp[revious] br[ewind] brea[k]
  breaka[dd] breakd[el] breakl[ist] bro[wse] bufd[o] buffers bun[load] bw[ipeout] c[hange] cN[ext]
  cNf[ile] ca[bbrev] cabc[lear] cabo[ve] cad[dbuffer] cadde[xpr] caddf[ile] caf[ter] cal[l]
  cat[ch] cbe[fore] cbel[ow] cbo[ttom] cb[uffer] cc ccl[ose] cd cdo cfd[o] ce[nter] cex[pr]
  cf[ile] cfir[st] cgetb[uffer] cgete[xpr] cg[etfile] changes chd[ir] che[ckpath] checkt[ime]
  chi[story] class cla[st] cle[arjumps] clip[reset] cl[ist] clo[se] cm[ap] cmapc[lear] cme[nu]
  cn[ext] cnew[er] cnf[ile] cno[remap] cnorea[bbrev] cnoreme[nu] co[py] col[der] colo[rscheme]
  com[mand] comc[lear] comp[iler] con[tinue] conf[irm] cons[t] cope[n] cp[revious] cpf[ile]
  cq[uit] cr[ewind] cs[cope] cst[ag] cu[nmap] cuna[bbrev] cunme[nu] cw[indow] d[elete] deb[ug]
  debugg[reedy] def defc[ompile] defe[r] delc[ommand] delf[unction] delm[arks] dif[fupdate]
  diffg[et] diffo[ff] diffp[atch] diffpu[t] diffs[plit] difft[his] dig[raphs] di[splay]
  disa[ssemble] dj[ump] dli[st] do[autocmd] doautoa[ll] dr[op] ds[earch] dsp[lit] e[dit] ea[rlier]
  ec[ho] echoc[onsole] echoe[rr] echoh[l] echom[sg] echon echow[indow] el[se] elsei[f] em[enu]
  endclass enddef endenum en[dif] endinterface endfo[r] endf[unction] endt[ry] endw[hile] ene[w]
  enum ev[al] ex exe[cute] exi[t] export exu[sage] f[ile] files filet[ype] filt[er] fin[d] final
  fina[lly] fini[sh] fir[st] fix[del] fo[ld] foldc[lose] foldd[oopen] folddoc[losed] foldo[pen]
  for fu[nction] g[lobal] go[to] gr[ep] grepa[dd] gu[i] gv[im] ha[rdcopy] h[elp] helpc[lose]
  helpf[ind] helpg[rep] helpt[ags] hi[ghlight] hid[e] his[tory] hor[izontal] i[nsert] ia[bbrev]
  iabc[lear] if ij[ump] il[ist] im[ap] imapc[lear] ime[nu] import ino[remap] inorea[bbrev]
  inoreme[nu] int[ro] interface ip[ut] is[earch] isp[lit] iu[nmap] iuna[bbrev] iunme[nu] j[oin]
  ju[mps] k keepa[lt] kee[pmarks] keepj[umps] keepp[atterns] lN[ext] lNf[ile] l[ist] lab[ove]
  lad[dexpr] laddb[uffer] laddf[ile] laf[ter] la[st] lan[guage] lat[er] lbe[fore] lbel[ow]
  lbo[ttom] lb[uffer] lc[d] lch[dir] lcl[ose] lcs[cope] ld[o] lfd[o] le[ft] lefta[bove] leg[acy]
  let lex[pr] lf[ile] lfir[st] lgetb[uffer] lgete[xpr] lg[etfile] lgr[ep] lgrepa[dd] lh[elpgrep]
  lhi[story] ll lla[st] lli[st] lmak[e] lm[ap] lmapc[lear] lne[xt] lnew[er] lnf[ile] ln[oremap]
  loadk[eymap] lo[adview] loc[kmarks] lockv[ar] lol[der] lop[en] lp[revious] lpf[ile] lr[ewind] ls
  lt[ag] lu[nmap] lua luad[o] luaf[ile] lv[imgrep] lvimgrepa[dd] lw[indow] m[ove] ma[rk] mak[e]
  map mapc[lear] marks mat[ch] me[nu] menut[ranslate] mes[sages] mk[exrc] mks[ession] mksp[ell]
  mkv[imrc] mkvie[w] mod[e] mz[scheme] mzf[ile] nbc[lose] nb[key] nbs[tart] n[ext] new nm[ap]
  nmapc[lear] nme[nu] nn[oremap] nnoreme[nu] noa[utocmd] no[remap] noh[lsearch] norea[bbrev]
  noreme[nu] norm[al] nos[wapfile] nu[mber] nun[map] nunme[nu] ol[dfiles] o[pen] om[ap]
  omapc[lear] ome[nu] on[ly] ono[remap] onoreme[nu] opt[ions] ou[nmap] ounme[nu] ow[nsyntax]
  pa[ckadd] packl[oadall] pb[uffer] pc[lose] ped[it] pe[rl] p[rint] profd[el] prof[ile]
  pro[mptfind] promptr[epl] perld[o] po[p] popu[p] pp[op] pre[serve] prev[ious] ps[earch] pt[ag]
  ptN[ext] ptf[irst] ptj[ump] ptl[ast] ptn[ext] ptp[revious] ptr[ewind] pts[elect] public pu[t]
  pw[d] py3 python3 py3d[o] py3f[ile] py[thon] pyd[o] pyf[ile] pyx pythonx pyxd[o] pyxf[ile]
  q[uit] quita[ll] qa[ll] r[ead] rec[over] red[o] redi[r] redr[aw] redraws[tatus] redrawt[abline]
  redrawtabp[anel] reg[isters] res[ize] ret[ab] retu[rn] rew[ind] ri[ght] rightb[elow] rub[y]
  rubyd[o] rubyf[ile] rund[o] ru[ntime] rv[iminfo] s[ubstitute] sN[ext] san[dbox] sa[rgument]
  sal[l] sav[eas] sb[uffer] sbN[ext] sba[ll] sbf[irst] sbl[ast] sbm[odified] sbn[ext] sbp[revious]
  sbr[ewind] scr[iptnames] scripte[ncoding] scriptv[ersion] scs[cope] se[t] setf[iletype]
  setg[lobal] setl[ocal] sf[ind] sfir[st] sh[ell] sim[alt] sig[n] sil[ent] sl[eep] sla[st]
  sm[agic] smap smapc[lear] sme[nu] smi[le] sn[ext] sno[magic] snor[emap] snoreme[nu] sor[t]
  so[urce] spelld[ump] spe[llgood] spelli[nfo] spellra[re] spellr[epall] spellu[ndo] spellw[rong]
  sp[lit] spr[evious] sre[wind] st[op] sta[g] star[tinsert] startg[replace] startr[eplace] static
  stopi[nsert] stj[ump] sts[elect] sun[hide] sunm[ap] sunme[nu] sus[pend] sv[iew] sw[apname]
  sy[ntax] synti[me] sync[bind] t tN[ext] tabN[ext] tabc[lose] tabd[o] tabe[dit] tabf[ind]
  tabfir[st] tabl[ast] tabm[ove] tabnew tabn[ext] tabo[nly] tabp[revious] tabr[ewind] tabs tab
  ta[g] tags tc[d] tch[dir] tcl tcld[o] tclf[ile] te[aroff] ter[minal] tf[irst] th[row] this tj[ump]
  tl[ast] tlm[enu] tln[oremenu] tlu[nmenu] tmapc[lear] tma[p] tm[enu] tn[ext] tno[remap] to[pleft]
  tp[revious] tr[ewind] try ts[elect] tunma[p] tu[nmenu] type u[ndo] undoj[oin] undol[ist]
  una[bbreviate] unh[ide] uni[q] unl[et] unlo[ckvar] unm[ap] unme[nu] uns[ilent] up[date]
  v[global] var ve[rsion] verb[ose] vert[ical] vim9[cmd] vim9s[cript] vim[grep] vimgrepa[dd]
  vi[sual] viu[sage] vie[w] vm[ap] vmapc[lear] vme[nu] vne[w] vn[oremap] vnoreme[nu] vs[plit]
  vu[nmap] vunme[nu] wind[o] w[rite] wN[ext] wa[ll] wh[ile] wi[nsize] winc[md] winp[os]
  wl[restore] wn[ext] wp[revious] wq wqa[ll] wu[ndo] wv[iminfo] x[it] xa[ll] xmapc[lear] xm[ap]
  xme[nu] xr[estore] xn[oremap] xnoreme[nu] xu[nmap] xunme[nu] y[ank] z
`

export const exCommands: { required: string; optional: string }[] = commands
  .trim()
  .split(/\s+/)
  .map((command) => {
    const [required = '', optional = ''] = command.split(/[[\]]/)
    return { required, optional }
  })

const fullNames = new Map<string, string>()
for (const { required, optional } of exCommands) {
  for (let length = 0; length <= optional.length; length++) {
    const spelling = required + optional.slice(0, length)
    if (!fullNames.has(spelling) || length === optional.length) {
      fullNames.set(spelling, required + optional)
    }
  }
}

/** The command that a word spells in full or in short: `fu` gives `function`. */
export function fullCommandName(word: string): string | undefined {
  return fullNames.get(word)
}
