/** Works out a plugin's licence from what it holds. */
import { UserError } from '../../util/errors.ts'
import { decodeText } from '../decode/index.ts'
import type { FileTree, HelpFile, Licence } from './types.ts'

/** Words that only that licence's text has. Vim's quotes the GPL, so it comes first. */
const licenceMarks: [name: string, mark: RegExp][] = [
  ['Vim licence', /\bVIM LICENSE\b|same terms as Vim/i],
  ['Apache-2.0', /Apache License,? Version 2\.0/i],
  ['MIT', /Permission is hereby granted, free of charge/i],
  ['BSD-3-Clause', /Redistribution and use in source .{0,900}Neither the name/i],
  ['BSD-2-Clause', /Redistribution and use in source and binary/i],
  ['ISC', /Permission to use, copy, modify, and\/or distribute/i],
  ['MPL-2.0', /Mozilla Public License,? Version 2\.0/i],
  ['AGPL-3.0', /GNU AFFERO GENERAL PUBLIC LICENSE Version 3/],
  ['LGPL', /GNU LESSER GENERAL PUBLIC LICENSE Version/],
  ['GPL-3.0', /GNU GENERAL PUBLIC LICENSE Version 3/],
  ['GPL-2.0', /GNU GENERAL PUBLIC LICENSE Version 2/],
  ['Unlicense', /free and unencumbered software/i],
]

/** From a licence file in the root of `tree`, else from a "License:" line of the help. */
export async function findLicence(
  tree: FileTree | undefined,
  files: HelpFile[],
): Promise<Licence | undefined> {
  const text = tree && (await licenceText(tree))
  if (text) {
    const words = text.slice(0, 20_000).replace(/\s+/g, ' ')
    return { name: licenceMarks.find(([, mark]) => mark.test(words))?.[0] ?? 'Licence', text }
  }
  for (const file of files) {
    const line = /^[ \t]*Licen[cs]e ?:[ \t]*(\w[^\n(<]{0,60})/m.exec(file.text.slice(0, 2000))?.[1]
    if (line) return { name: line.trim(), helpFile: file.name }
  }
  return undefined
}

async function licenceText(tree: FileTree): Promise<string | undefined> {
  const isLicence = (name: string): boolean => /^((un)?licen[cs]e|copying)(\.\w+)?$/i.test(name)
  const [bytes] = await tree.read((await tree.list('', false)).filter(isLicence).slice(0, 1))
  try {
    return bytes instanceof Uint8Array ? decodeText(bytes, 'licence').text : undefined
  } catch (error) {
    // A licence in a format such as PDF is not one that a page can show.
    if (error instanceof UserError) return undefined
    throw error
  }
}
