/**
 * Keeps a twin still while its switch is used. The choice changes the height of every twin above
 * it, which would otherwise move the switch from under the pointer.
 */
addEventListener(
  'click',
  ({ target }) => {
    const group = target instanceof Element ? target.closest('.twin > .switch') : null
    if (!group) return
    const { top } = group.getBoundingClientRect()
    requestAnimationFrame(() =>
      scrollBy({ top: group.getBoundingClientRect().top - top, behavior: 'instant' }),
    )
  },
  // Before the choice is applied.
  { capture: true },
)

export {}
