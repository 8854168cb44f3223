/** The dates of git, mail, Mercurial and web front ends, as ISO 8601 in the author's own zone. */

const months = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ')
const time = String.raw`(?<time>\d\d:\d\d)(?<seconds>:\d\d)?`
const zone = String.raw` ?(?<zone>[+-]\d\d:?\d\d|Z|GMT|UTC?)?`
const forms = [
  String.raw`(?<year>\d{4})-(?<month>\d\d)-(?<day>\d\d)(?:[ T]${time}${zone})?`,
  String.raw`(?<month>[A-Z][a-z]{2}) {1,2}(?<day>\d\d?) ${time} (?<year>\d{4})${zone}`,
  String.raw`(?<day>\d\d?) (?<month>[A-Z][a-z]{2}) (?<year>\d{4}) ${time}${zone}`,
].map((form) => new RegExp(form))

/** Nothing for a date such as "3 weeks ago". What the source leaves out stays out. */
export function isoDate(text: string | undefined = ''): string | undefined {
  const raw = /^(\d{9,11}) ([+-])(\d\d)(\d\d)$/.exec(text.trim())
  if (raw) {
    const east = Number(raw[3]) * 3600 + Number(raw[4]) * 60
    return epochDate(Number(raw[1]), raw[2] === '-' ? -east : east)
  }
  const parts = forms.map((form) => form.exec(text)?.groups).find(Boolean)
  if (!parts?.month) return undefined
  const month = Number(parts.month) || months.indexOf(parts.month) + 1
  if (month < 1 || month > 12) return undefined
  const date = `${parts.year}-${twoDigits(month)}-${twoDigits(Number(parts.day))}`
  if (!parts.time) return date
  const offset = parts.zone?.replace(/^[A-Z]+$/, '+0000').replace(/(\d\d):?(\d\d)/, '$1:$2') ?? ''
  return `${date}T${parts.time}${parts.seconds ?? ':00'}${offset}`
}

export function epochDate(seconds: number, secondsEast: number): string {
  const local = new Date((seconds + secondsEast) * 1000).toISOString().slice(0, 19)
  const minutes = Math.floor(Math.abs(secondsEast) / 60)
  const sign = secondsEast < 0 ? '-' : '+'
  return `${local}${sign}${twoDigits(Math.floor(minutes / 60))}:${twoDigits(minutes % 60)}`
}

function twoDigits(value: number): string {
  return String(value).padStart(2, '0')
}
