import { readFileSync } from 'node:fs'
import { parsePatch } from 'vimhelp-parser'

export const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8')
export const lines = (...texts) => `${texts.join('\n')}\n`
export const patchOf = (text) => parsePatch(text).children[0]
export const filesOf = (patch) => patch.children.filter((child) => child.type === 'patchFile')
export const damageOf = (patch) => patch.damage.map(({ kind }) => kind)

const markers = { context: ' ', added: '+', removed: '-', unknown: '?' }
export const hunkLines = (hunk) => hunk.children.map((line) => markers[line.kind] + line.value)
export const fileLines = (file) => file.children.flatMap(hunkLines)
export const diffLines = (patch) => filesOf(patch).flatMap(fileLines)
