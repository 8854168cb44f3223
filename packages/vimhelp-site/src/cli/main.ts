/** The command line. Each verb loads its machinery only when it runs, to start quickly. */
import { Command, CommanderError } from 'commander'
import { codeOf, reasonOf, UserError } from '../util/errors.ts'
import { buildInfo } from '../util/install.ts'
import { addBuild } from './commands/build.ts'
import { addBundle } from './commands/bundle.ts'
import { addCheck } from './commands/check.ts'
import { addConvert } from './commands/convert.ts'
import { addMarkdown } from './commands/markdown.ts'
import { addServe } from './commands/serve.ts'
import { tuneEngine } from './engine.ts'
import { examples } from './options.ts'
import { printError } from './terminal.ts'

tuneEngine()

const program = new Command('vimhelp-site')
  .description('Turns Vim help files and patches into a searchable, cross-linked static site.')
  .version(buildInfo().version)
  .configureOutput({
    outputError: (text, write) =>
      write(
        `vimhelp-site: ${text
          .replace(/^error: /, '')
          .trim()
          .replace('\n', ' ')}\n`,
      ),
  })
  .exitOverride()
  .addHelpText(
    'after',
    examples([
      ['serve', "read the installed Vim's help, or ./doc, in a browser"],
      ['build https://github.com/vim/vim', "Vim's manual and its history, into _site"],
      ['bundle --out vim-help.zip', 'the same site, to read offline'],
      ['check doc', 'dead links and duplicate tags'],
      ['build --help', 'the options of one command'],
    ]),
  )

for (const add of [addBuild, addServe, addBundle, addCheck, addMarkdown, addConvert]) add(program)

process.stdout.on('error', (error) => {
  // The reader of a pipe, such as `head`, has seen enough.
  if (codeOf(error) === 'EPIPE') process.exit()
  printError(new UserError(`cannot write to standard output: ${reasonOf(error)}`))
  process.exit(1)
})
// There is nowhere left to say so, and a lost progress line is no reason to stop a build.
process.stderr.on('error', () => {})

try {
  await program.parseAsync()
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2
  else if (codeOf(error) !== 'ABORT_ERR' && !process.exitCode) {
    printError(error)
    process.exitCode = 1
  }
}
