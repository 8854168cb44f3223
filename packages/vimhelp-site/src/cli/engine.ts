/** Tunes V8 for a run of a few seconds that builds large trees. The library leaves its host alone. */
import { setFlagsFromString } from 'node:v8'

export function tuneEngine(): void {
  // The young generation reaches its full size at once, so fewer trees are copied twice.
  setFlagsFromString('--semi-space-growth-factor=16')
  // Node 20 has no middle tier, and spends a fifth of a build optimising code that soon ends.
  if (process.versions.v8.startsWith('11.')) setFlagsFromString('--interrupt-budget=600000')
  // Each thread optimises the code again, and inlining doubles that work for little gain.
  setFlagsFromString('--no-turbo-inlining')
}
