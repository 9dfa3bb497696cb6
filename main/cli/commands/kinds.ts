import { Command } from 'commander'
import { samplesOf } from '../../explain/plain/kind'
import { areas } from '../../explain/plain/kinds'
import { jsonOption, printResult, type Cli, type JsonFlag } from '../command'
import { indent } from '../text'

interface ListedKind {
  kind: string
  area: string
  /** With `{name}` where the learner's own names go. Empty if only the compiler's message is shown. */
  plain: string
  samples: ReturnType<typeof samplesOf>
  lessons: string[]
}

export function kindsCommand({ services }: Cli): Command {
  return new Command('kinds')
    .description('list the kinds of message that the tutor recognises')
    .argument('[text]', 'only those with this in their kind or area')
    .addOption(jsonOption())
    .action((text: string | undefined, flags: JsonFlag) => {
      const listed = Object.entries(areas)
        .flatMap(([area, kinds]) =>
          kinds.map((entry) => ({
            kind: entry.kind,
            area,
            plain:
              entry.meaning ?? (entry.plain ?? []).map((choices) => [choices].flat()[0]).join(' '),
            samples: samplesOf(entry),
            lessons: services.course.teaching(entry.kind),
          })),
        )
        .filter(({ kind, area }) => `${kind} ${area}`.includes(text ?? ''))
      if (listed.length === 0) throw new Error(`No kind or area has "${text}" in its name.`)
      for (const one of listed) printResult(flags, one, () => describe(one))
    })
}

function describe({ kind, area, plain, samples, lessons }: ListedKind): string {
  const details = [
    plain || "Unless the tutor finds the cause, only the compiler's message is shown.",
    ...samples.map(
      ({ code, scala, options }) =>
        `Scala ${[scala.join(', '), ...options].join(' ')}:\n${indent(code)}`,
    ),
    ...(lessons.length > 0 ? [`Lessons: ${lessons.join(', ')}`] : []),
  ]
  return `${kind} (${area})\n${indent(details.join('\n'))}`
}
