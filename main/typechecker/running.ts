import type { Base, Built, Work } from './base'
import type { Builder } from './builder'
import { compileSnippet } from './compilation'
import { isError } from './diagnostics'
import { notRun, toExecution, withoutEntryPoint } from './execution'
import { toLineValues } from './line-values'
import type { Execution } from './results'
import type { Program } from './runner'
import type { Runners } from './runners'
import type { Snippet } from './snippet'
import { snippetFileName } from './stages'
import type { RunRequest } from './typechecker'

export async function runSnippet(
  builder: Builder,
  runners: Runners,
  snippet: Snippet,
  { signal, onOutput, readInput, cache, trace, values, launch = {} }: RunRequest,
): Promise<Execution> {
  runners.prepare(snippet.scala, launch.folder)
  const { compilation, last } = await compileSnippet(builder, snippet, {
    topics: trace ? ['extractors'] : [],
    emit: true,
    urgent: !cache,
    signal,
  })
  if (!last) return notRun(compilation)
  const sites = compilation.facts.extractors ?? []
  const reports = { trace: sites.length > 0, values }
  const reporting =
    reports.trace || values
      ? await compileReporting(builder, last, { ...reports, urgent: !cache, signal })
      : undefined
  const program = { ...programOf(last.base, reporting ?? last.built), ...launch }
  // A worksheet with statements of its own calls a main method itself, if it wants it called.
  if (launch.main || !last.built.layouts[snippetFileName]?.hasStatements) program.steps.push('main')
  const result = await runners.run(snippet.scala, program, { signal, onOutput, readInput })
  if (result.lacksEntryPoint) return withoutEntryPoint(launch, result, compilation.diagnostics)
  const execution = toExecution(result, program.steps.length, true, compilation.diagnostics)
  const unavailable = !reporting && !signal?.aborted
  if (values) execution.values = toLineValues(result.values, snippet.code)
  if (values && unavailable) execution.valuesUnavailable = true
  if (sites.length === 0 && !compilation.failedTopics) return execution
  const evaluations = [...(result.matches?.evaluations.values() ?? [])]
  return {
    ...execution,
    trace: {
      sites,
      evaluations,
      cut: result.matches?.cut ?? false,
      unavailable: unavailable || (!reports.trace && !signal?.aborted),
    },
  }
}

/**
 * Compiles the code again, so that it reports its matches and values. If that fails, the program
 * runs without them.
 */
async function compileReporting(
  builder: Builder,
  { base, text }: { base: Base; text: string },
  work: Work,
): Promise<Built | undefined> {
  const source = { name: snippetFileName, text, mayBeProgram: true, imports: base.worksheets }
  const built = await builder.compile(base, () => [source], { ...work, emit: true })
  return built.outcome === 'compiled' && !built.diagnostics.some(isError) ? built : undefined
}

/** Runs every worksheet's statements, those of the given code first. */
export function programOf(base: Base, built: Built): Program {
  const steps = [...base.worksheets, ...built.worksheets].map(
    ({ packageName, wrapper }) => `${packageName}.${wrapper}`,
  )
  return { jars: base.jars, files: { ...base.files, ...built.files }, steps, waitsForThreads: true }
}
