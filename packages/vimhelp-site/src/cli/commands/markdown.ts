import type { Command } from 'commander'

export function addMarkdown(_program: Command): void {}
