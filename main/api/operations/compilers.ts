import * as z from 'zod'
import { explain, explainedTopics } from '../../explain'
import { replayMatches } from '../../explain/extractors/replay'
import { explainTrace } from '../../explain/inference'
import { batchOutput } from '../output-batches'
import { settingAt } from '../warming'
import { scalaVersion, snippet, type OperationGroup } from '../operation'

const atOffset = z.object({ snippet, offset: z.int().min(0) })

const launch = z.object({
  args: z.array(z.string()).optional(),
  main: z.string().min(1).optional(),
  fileName: z.string().max(1000).optional(),
  folder: z.string().optional(),
})

export const compilerOperations: OperationGroup<
  'check' | 'hover' | 'complete' | 'whyType' | 'run' | 'warm'
> = {
  check: {
    input: z.object({ snippet, unedited: z.boolean().optional() }),
    async handle({ snippet, unedited }, services, { signal }) {
      const started = performance.now()
      const request = { topics: explainedTopics, cache: unedited, signal }
      const compilation = await services.typechecker.check(snippet, request)
      const { outcome, scala, reason, refusal, stoppedEarly } = compilation
      const explained = explain(compilation, snippet.code)
      const diagnostics = explained.diagnostics.map((diagnostic) => ({
        ...diagnostic,
        lessons: diagnostic.kind ? services.course.lessonsFor(diagnostic) : [],
      }))
      const ms = Math.round(performance.now() - started)
      return { scala, outcome, reason, refusal, ms, stoppedEarly, ...explained, diagnostics }
    },
  },

  hover: {
    input: atOffset,
    handle: ({ snippet, offset }, { typechecker }, { signal }) =>
      typechecker.hover(snippet, offset, { signal }),
  },

  complete: {
    input: atOffset,
    handle: ({ snippet, offset }, { typechecker }, { signal }) =>
      typechecker.complete(snippet, offset, { signal }),
  },

  whyType: {
    input: z.object({ snippet, span: z.object({ from: z.int32().min(0), to: z.int32().min(0) }) }),
    async handle({ snippet, span }, { typechecker }, { signal }) {
      const trace = await typechecker.traceType(snippet, span, { signal })
      return trace && explainTrace(trace, snippet.code)
    },
  },

  run: {
    input: z.object({ snippet, trace: z.boolean().optional(), launch: launch.optional() }),
    async handle({ snippet, ...wanted }, { typechecker }, { signal, onOutput, readInput }) {
      const output = batchOutput((text) => onOutput?.(text))
      const request = { ...wanted, signal, onOutput: output.add, readInput }
      const { trace, ...execution } = await typechecker.run(snippet, request).finally(output.end)
      return trace ? { ...execution, matches: replayMatches(trace, snippet.code) } : execution
    },
  },

  warm: {
    input: z.object({ scala: scalaVersion, lesson: z.string().optional() }),
    handle(place, services) {
      services.typechecker.warm(settingAt(place, () => services.course))
      return null
    },
  },
}
