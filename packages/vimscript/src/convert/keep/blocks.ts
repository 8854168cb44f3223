/**
 * A block that starts under `:legacy` and that Vim ends as Vim9 script takes every variable of the
 * script with it. Vim ends a loop so, and a block that an autocommand leaves open. Such blocks are
 * safe only in a legacy function.
 */
import { type RawCommand, withBodies } from './commands.ts'
import type { RawLine } from './outline.ts'

const opensLoop = /^(?:for|while)$/

export function hasLoop(commands: RawCommand[]): boolean {
  return commands.some(({ name }) => opensLoop.test(name))
}

/** Whether the lines define no function, name no line of the file, and jump only among themselves. */
export function fitInFunction(lines: RawLine[]): boolean {
  let loops = 0
  return lines.every(({ commands, definition, line }) => {
    if (definition || /<slnum>|(?<!expand\(\s?['"])<sfile>/.test(line.text)) return false
    return commands.every(({ name }) => {
      if (opensLoop.test(name)) loops++
      if (/^end(?:for|while)$/.test(name)) loops--
      return name !== 'finish' && (loops > 0 || !/^(?:break|continue)$/.test(name))
    })
  })
}

/** The words before the command of an `:autocmd`, in lower case, that may be its events. */
export function eventsIn(head: string): string[] {
  const [first = '', second = ''] = head.toLowerCase().replace(/^!/, '').trim().split(/\s+/)
  return `${first},${second}`.split(',').filter((word) => /^[a-z]+$/.test(word))
}

export function eventsOf({ name, text, argument, start }: RawCommand): string[] {
  return name === 'autocmd' ? eventsIn(text.slice(argument - start)) : []
}

/** The events for which an autocommand leaves a block open. */
export function openEvents(lines: RawLine[]): string[] {
  return withBodies(lines.flatMap(({ commands }) => commands)).flatMap((command) => {
    const count = (pattern: RegExp): number =>
      command.body.filter(({ name }) => pattern.test(name)).length
    return count(/^(?:if|for|while|try)$/) > count(/^end/) ? eventsOf(command) : []
  })
}
