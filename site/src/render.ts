/** The entry point of the compiled pages: the generator's only way into Astro. */
import { createApp } from 'astro/app/entrypoint'
import type { Render } from '#model'

const app = createApp({ streaming: false })

export const render: Render = async (name, page) => {
  // Astro routes by URL. Nothing is requested; the host is a placeholder.
  const response = await app.render(new Request(`http://site.invalid/${name}`), {
    locals: { page },
  })
  if (!response.ok)
    throw new Error(`the page "${name}" failed for ${page.path} (${response.status})`)
  return new Uint8Array(await response.arrayBuffer())
}
