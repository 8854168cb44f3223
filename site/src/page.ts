import type { Page, PageName, Views } from '#model'

/** What the generator told the page being rendered. Components may leave out its name. */
export function pageOf<Name extends PageName = never>(astro: {
  locals: object
}): Page<Views[Name]> {
  return (astro.locals as { page: Page<Views[Name]> }).page
}
