/** Vim's two-letter names of languages are nearly those of HTML. */
const exceptions: Record<string, string> = { cn: 'zh-Hans', tw: 'zh-Hant' }

export function htmlLang(lang: string): string {
  return exceptions[lang] ?? lang
}
