/** Validates a config once, with messages that name the key and the cure. */
import { closest } from 'fastest-levenshtein'
import * as z from 'zod'
import { UserError } from '../errors.ts'
import type { Config } from './types.ts'

const text = z.string().min(1, 'must not be empty')
const webUrl = z.url({ protocol: /^https?$/, error: 'must be an http or https URL' })
const colour = z.string().regex(/^#([\da-fA-F]{3}){1,2}$/, 'must be a colour such as "#007f3f"')
const revision = text.regex(
  /^[^-\s][^\n\0]*$/,
  'must be a git revision, which cannot start with "-"',
)

/** An object that refuses unknown keys and names the nearest known one. */
function object<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  const hint = (key: string): string =>
    `unknown key "${key}"; did you mean "${closest(key, Object.keys(shape))}"?`
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === 'unrecognized_keys' ? issue.keys.map(hint).join(' ') : undefined,
  })
}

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
  format: z.literal(1, 'must be 1; a higher format needs a newer vimhelp-site'),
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
  outside: z.array(object({ url: webUrl, tags: text.optional() })),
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
}).partial()

/** `origin` says where the value came from: a file's name, or "options". */
export function validateConfig(value: unknown, origin: string): Config {
  const result = configSchema.safeParse(value)
  if (result.success) return result.data
  const lines = result.error.issues.flatMap((issue) => describe(issue, []))
  throw new UserError(lines.map((line) => `${origin}: ${line}`).join('\n'))
}

function describe(issue: z.core.$ZodIssue, parent: PropertyKey[]): string[] {
  const path = [...parent, ...issue.path]
  if (issue.code === 'invalid_union') {
    // Report on the alternative that the user most likely meant: right type, fewest faults.
    const faults = (issues: z.core.$ZodIssue[]): number =>
      issues.some((one) => one.code === 'invalid_type' && one.path.length === 0)
        ? Number.MAX_SAFE_INTEGER
        : issues.length
    const [meant] = issue.errors.toSorted((a, b) => faults(a) - faults(b))
    if (meant) return meant.flatMap((inner) => describe(inner, path))
  }
  const message = issue.message.replace(/^Invalid input: /, '')
  return [path.length > 0 ? `${z.core.toDotPath(path)}: ${message}` : message]
}

/** For editors. */
export function configJsonSchema(): object {
  return z.toJSONSchema(configSchema)
}
