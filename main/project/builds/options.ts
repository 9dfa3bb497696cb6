// A build's compiler options, as the tutor can pass them on.
import type { ScalaVersion } from '../../shared/snippet'
import { isUnsafeOption } from '../../typechecker/refusals'
import type { Requested } from './needs'

/** These options are left out. They concern the build's output, Java version or plugins. */
const notForTheTutor =
  /^--?(P|sourceroot|color|Ybackend-[\w-]+|release|target|java-output-version|Xtarget|Xunchecked-java-output-version)(:|$)/

export interface UsableOptions {
  options: string[]
  notes: string[]
  /** The place that switches on the one plugin that is bundled. */
  kindProjector?: string
}

export function usableOptions(lists: Requested<string[]>[], scala: ScalaVersion): UsableOptions {
  const usable: UsableOptions = { options: [], notes: [] }
  for (const { value, from } of lists) {
    const leftOut = new Set<string>()
    for (const option of asSingleWords(value)) {
      // The tutor finds each file's encoding itself.
      if (/^--?encoding\b/.test(option)) continue
      // Scala 2.12 takes most values only as a word of their own, which the tutor never passes.
      const isPassable = option.startsWith('-') && (scala !== '2.12' || value.includes(option))
      if (/^-Xplugin:.*kind-projector/.test(option)) usable.kindProjector = from
      else if (option.startsWith('-P:kind-projector:')) usable.options.push(option)
      else if (!isPassable || isUnsafeOption(option) || notForTheTutor.test(option))
        leftOut.add(`\`${shortened(option)}\``)
      else if (!usable.options.includes(option)) usable.options.push(option)
    }
    if (leftOut.size > 0)
      usable.notes.push(
        `${from} has options that the tutor does not take, so it leaves them out: ${[...leftOut].join(', ')}.`,
      )
  }
  return usable
}

/** `-source future` becomes `-source:future`. */
function asSingleWords(words: string[]): string[] {
  const options: string[] = []
  for (const word of words) {
    const last = options.at(-1)
    if (word.startsWith('-') || !last || last.includes(':')) options.push(word)
    else options[options.length - 1] = `${last}:${word}`
  }
  return options
}

/** A plugin is named by its jar, and other values are dropped. */
function shortened(option: string): string {
  if (option.startsWith('-Xplugin:')) return option.replace(/:.*[/\\]/, ':')
  return /^(-P:)?[^:]*/.exec(option)?.[0] ?? option
}
