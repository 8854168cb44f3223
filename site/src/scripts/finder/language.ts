/** Languages that Vim's file extensions name differently from HTML. */
const vimNames: Record<string, string> = { 'zh-hant': 'tw', 'zh-tw': 'tw', zh: 'cn' }

/**
 * The reader's language in Vim's two letters: that of the page, or, on the search pages, that of
 * the page that led there (`?lang=`).
 */
export function vimLanguage(): string {
  const asked = new URLSearchParams(location.search).get('lang')
  const tag = (asked ?? document.documentElement.lang).toLowerCase()
  return vimNames[tag] ?? vimNames[tag.slice(0, 2)] ?? (tag.slice(0, 2) || 'en')
}
