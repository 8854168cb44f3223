/** The script of every page. A page is whole without it; this adds keys and conveniences. */
import './step.ts'
import { installKeyList, installSwitches, installTheme } from './reader/controls.ts'

installSwitches()
installTheme()
installKeyList()
