import * as z from 'zod'
import { replayMatches } from '../../explain/extractors/replay'
import { explainTrace } from '../../explain/inference'
import { checkCode, editedCode, snippetOf, withLessonLinks } from '../edited-code'
import { batchOutput } from '../output-batches'
import { settingAt } from '../warming'
import { scalaVersion, snippet, type OperationGroup } from '../operation'

const atOffset = editedCode.extend({ offset: z.int().min(0) })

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
    input: editedCode.extend({ unedited: z.boolean().optional() }),
    async handle({ unedited, ...code }, services, { signal }) {
      const started = performance.now()
      const checked = await checkCode(code, services, { cache: unedited, signal })
      const diagnostics = withLessonLinks(checked.diagnostics, services)
      return { ...checked, diagnostics, ms: Math.round(performance.now() - started) }
    },
  },

  hover: {
    input: atOffset.extend({ withDoc: z.boolean().optional() }),
    async handle({ offset, withDoc, ...code }, services, { signal }) {
      const { typechecker } = services
      const snippet = snippetOf(code, services)
      const hover = await typechecker.hover(snippet, offset, { signal })
      if (!hover || !withDoc) return hover
      return { ...hover, doc: await typechecker.docComment(snippet, hover.span, { signal }) }
    },
  },

  complete: {
    input: atOffset,
    handle: ({ offset, ...code }, services, { signal }) =>
      services.typechecker.complete(snippetOf(code, services), offset, { signal }),
  },

  whyType: {
    input: editedCode.extend({ span: z.object({ from: z.int32().min(0), to: z.int32().min(0) }) }),
    async handle({ span, ...code }, services, { signal }) {
      const snippet = snippetOf(code, services)
      const trace = await services.typechecker.traceType(snippet, span, { signal })
      return trace && explainTrace(trace, snippet.code)
    },
  },

  run: {
    input: z.object({
      snippet,
      trace: z.boolean().optional(),
      values: z.boolean().optional(),
      launch: launch.optional(),
    }),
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
