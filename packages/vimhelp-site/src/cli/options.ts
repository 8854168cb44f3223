/** The arguments and flags that several verbs share. */
import { type Command, Option } from 'commander'
import type { Config, Settings } from '../config/types.ts'
import { printNotice } from './terminal.ts'

export type SiteFlags = Pick<
  Config,
  | 'at'
  | 'since'
  | 'diffs'
  | 'siteUrl'
  | 'encoding'
  | 'out'
  | 'title'
  | 'editor'
  | 'editorTags'
  | 'vim9'
> & {
  config?: string
}

/** For every verb that reads sources. */
export function withSourceOptions(command: Command): Command {
  return command
    .argument(
      '[source...]',
      'a help file, doc folder, plugin, git repository (path, bundle or URL), patch or folder of ' +
        "patches; by default the config's sources, else ./doc, else the installed editor's help",
    )
    .option('--at <rev>', 'read this revision of git sources')
    .addOption(
      new Option('--editor <name>', 'whose help a plugin links into (default: detected)').choices([
        'vim',
        'neovim',
        'both',
      ]),
    )
    .option(
      '--editor-tags <file>',
      "a copy of Vim's or Neovim's doc/tags, in place of the installed editor's",
      (file, earlier: string[] = []) => [...earlier, file],
    )
    .option('--encoding <name>', 'the encoding of files that are not UTF-8, such as shift_jis')
    .option('--config <file>', 'the config file (default: vimhelp-site.config.json, if present)')
}

/** For every verb that makes a site. */
export function withSiteOptions(command: Command): Command {
  const diffs = "which files' diffs get pages; none skips history (default: help)"
  return withSourceOptions(command)
    .addOption(new Option('--diffs <which>', diffs).choices(['help', 'all', 'none']))
    .option('--no-vim9', 'leave out the Vim9 tabs and pages')
    .option('--since <rev>', 'start history after this revision')
    .option('--site-url <url>', 'where the site is published; adds canonical links and a sitemap')
    .option('--title <text>', "the site's name")
}

export async function settingsFrom(sources: string[], flags: SiteFlags): Promise<Settings> {
  const { loadSettings } = await import('../input/settings.ts')
  const { at, since, diffs, siteUrl, encoding, out, title, editor, editorTags } = flags
  // Commander gives `true` for a `--no-` flag that is absent, and that must not beat the config.
  const vim9 = flags.vim9 === false ? false : undefined
  const given = sources.length > 0 ? sources : undefined
  return loadSettings(
    { sources: given, at, since, diffs, siteUrl, encoding, out, title, editor, editorTags, vim9 },
    flags.config,
    printNotice,
  )
}

/** The "Examples" part of a `--help` text. */
export function examples(rows: [args: string, purpose: string][]): string {
  const lines = rows.map(([args, purpose]) => `  # ${purpose}\n  vimhelp-site ${args}`)
  return `\nExamples:\n${lines.join('\n')}`
}
