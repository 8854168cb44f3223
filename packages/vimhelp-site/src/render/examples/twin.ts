/** The markup of an example beside its converted twin, and of the notes beneath. */
import type { Converted, Dialect, Note, StyleNote } from '@vimhelp-site/vimscript'
import type { Element } from 'hast'
import { h } from 'hastscript'
import { columns } from './columns.ts'
import { helpLink, type PageContext, sentence } from './markup.ts'

interface Twin {
  code: string
  /** The dialect of `code`. */
  written: Dialect
  conversion: Converted
  style: StyleNote[]
}

const names = { legacy: 'Legacy', vim9: 'Vim9' }
/** The notes of a setting, whose twin only drops or adds `let`, and spells out its `g:`. */
const slightNotes = /^(?:assignment|let|global-variable|white-space|comment|header)$/

/** It is too small a difference to have a switch and notes of its own. */
export function isSlight({ notes }: Converted): boolean {
  return notes.every(({ id }) => slightNotes.test(id))
}

export function twin({ code, written, conversion, style }: Twin, onPage: PageContext): Element {
  const texts = { legacy: conversion.code, vim9: conversion.code, [written]: code }
  const pres = columns(texts, onPage, { groups: conversion.lines })
  const slight = isSlight(conversion)
  const sides = h(
    'div.dialects',
    (['legacy', 'vim9'] as const).flatMap((side) => [
      caption(side, side === written, slight),
      pres[side],
    ]),
  )
  if (slight) return h('div.twin.slight', { dataWritten: written }, [sides])
  const notes = [...differenceNotes(conversion.notes, onPage), ...foldedStyleNotes(style, onPage)]
  return h('div.twin', { dataWritten: written, dataStep: true }, [
    dialectSwitch(written),
    sides,
    ...notes,
  ])
}

function caption(side: Dialect, isWritten: boolean, slight: boolean): Element {
  const forFile = [slight ? '' : h('span.converted', 'converted, '), 'for a vim9script file']
  const remark = h('small', isWritten ? 'as written' : side === 'vim9' ? forFile : 'converted')
  return h(`div.caption.${side}${isWritten ? '.written' : ''}`, [`${names[side]} `, remark])
}

/** The site's base script stores the choice and keeps every switch on the page in step. */
function dialectSwitch(written: Dialect): Element {
  const buttons = Object.entries({ ...names, both: 'Both' }).map(([value, name]) =>
    h('button', { type: 'button', value, ariaPressed: `${value === written}` }, name),
  )
  const properties = { role: 'group', ariaLabel: 'Dialect', dataPreference: 'dialect' }
  return h('div.switch', properties, buttons)
}

function differenceNotes(notes: Note[], onPage: PageContext): Element[] {
  return fold('details.code-notes.differences', 'difference', notes, (note) =>
    h('li', [...sentence(note.text), ' ', ...helpLink(note.tag, onPage)]),
  )
}

export function foldedStyleNotes(notes: StyleNote[], onPage: PageContext): Element[] {
  return fold('details.code-notes.style', 'style note', notes, ({ text, vim9, tag }) =>
    h('li', [...sentence(`${text} In Vim9 script: ${vim9} `), ...helpLink(tag, onPage)]),
  )
}

/** Each kind of note once, folded under its count. */
function fold<Kind extends Note>(
  name: string,
  noun: string,
  notes: Kind[],
  item: (note: Kind) => Element,
): Element[] {
  const items = [...new Map(notes.map((note) => [note.id, note])).values()].map(item)
  if (items.length === 0) return []
  const summary = `${items.length} ${noun}${items.length > 1 ? 's' : ''}`
  return [h(name, [h('summary', [summary]), h('ul', items)])]
}
