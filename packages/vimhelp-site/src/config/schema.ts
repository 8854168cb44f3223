/** What a config may hold. */
import * as z from 'zod'
import { urlPlaceholder } from './addresses.ts'
import type { Config } from './types.ts'
import { object, validate } from './validate.ts'

const text = z.string().min(1, 'must not be empty')
const webUrl = z.url({ protocol: /^https?$/, error: 'must be an http or https URL' })
const outsideUrl = webUrl.refine(
  (url) =>
    !/[{}]/.test(
      url.replace(/(?<=\/\/[^/?#]+[/?#]).*/, (rest) => rest.replace(urlPlaceholder, '')),
    ),
  'may hold only {tag}, {file} and {stem} in braces, after the host',
)
const colour = z.string().regex(/^#([\da-fA-F]{3}){1,2}$/, 'must be a colour such as "#007f3f"')
const revision = text.regex(
  /^[^-\s][^\n\0]*$/,
  'must be a git revision, which cannot start with "-"',
)

const source = object({
  path: text,
  name: text.optional(),
  at: revision.optional(),
  repository: webUrl.optional(),
  licence: text.optional(),
  optional: z.boolean().optional(),
})

const version = object({
  name: text.regex(/^\w([\w.-]*\w)?$/, 'must be letters, digits, "." and "-", such as "9.1"'),
  at: revision,
})

const configSchema: z.ZodType<Config> = object({
  $schema: z.string(),
  format: z.literal(1, 'must be the number 1; a higher format needs a newer vimhelp-site'),
  title: text,
  description: text,
  sources: z.array(z.union([text, source])),
  out: text,
  siteUrl: webUrl,
  at: revision,
  since: revision,
  diffs: z.enum(['help', 'all', 'none'], 'must be "help", "all" or "none"'),
  encoding: text,
  accent: z.union([colour, object({ light: colour, dark: colour })]),
  css: z.array(text),
  editor: z.enum(['vim', 'neovim', 'both'], 'must be "vim", "neovim" or "both"'),
  editorTags: z.array(text),
  vim9: z.boolean(),
  outside: z.array(object({ url: outsideUrl, tags: text.optional() })),
  versions: z
    .array(version)
    .refine(
      (all) => new Set(all.map(({ name }) => name.toLowerCase())).size === all.length,
      'two versions have the same name',
    ),
  rewrites: z.array(
    z.union([object({ file: text, legacy: revision, vim9: revision }), object({ patch: text })]),
  ),
  pairs: z.array(text),
  phrases: z.array(text),
}).partial()

export function validateConfig(value: unknown, origin: string): Config {
  return validate(configSchema, value, origin)
}

/** For editors. */
export function configJsonSchema(): object {
  return z.toJSONSchema(configSchema)
}
