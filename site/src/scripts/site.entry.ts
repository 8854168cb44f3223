/** The script of every page. A page is whole without it; this adds keys and conveniences. */
import './step.ts'
import './twins.ts'
import { installPaletteKeys } from './finder/open.ts'
import { installMyVim } from './history/my-vim.ts'
import { installVersionTests } from './history/version-tests.ts'
import { installBacklinks } from './reader/backlinks.ts'
import { installKeyList, installSwitches, installTheme } from './reader/controls.ts'
import { installCopyButtons } from './reader/copy.ts'
import { installFilters } from './reader/filter.ts'
import { installLanding } from './reader/landing.ts'
import { installLayout } from './reader/layout.ts'
import { installOutline, installSides } from './reader/outline.ts'
import { installPreviews } from './reader/previews.ts'
import { installTableFilters } from './reader/table-filter.ts'
import { installVersions } from './reader/versions.ts'

installSwitches()
installVersionTests()
installCopyButtons()

// A docset's pages have no header, and none of the data that the rest loads. What is outside this
// must run in Zeal's Chromium 87, which has no `:is()`, `:has()`, list in `:not()`, or `Array.at`.
if (document.querySelector('.bar')) {
  installLayout()
  installPaletteKeys()
  installTheme()
  installKeyList()
  installVersions()
  installOutline()
  installFilters()
  installTableFilters()
  installPreviews()
  installBacklinks()
  installMyVim()
  installSides()
}
// Last, with `installSides`: they measure the page, which is laid out again after each addition.
installLanding()
