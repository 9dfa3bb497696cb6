import type { Built, Work, Worksheet } from './base'
import type { Builder } from './builder'
import { compileSnippet, type SnippetBuild } from './compilation'
import { isError, toDiagnostics } from './diagnostics'
import { toExecution, toThrown } from './execution'
import type { Topic } from './facts'
import type { UnwrappedSource, NoVerdict, WorksheetImport } from './protocol'
import { refused } from './refusals'
import type { Compilation, Probe, ProbeReport, ProbeResult } from './results'
import type { StepResult } from './runner'
import type { Runners } from './runners'
import { programOf } from './running'
import type { Snippet } from './snippet'
import { snippetFileName } from './stages'
import type { ProbeRequest } from './typechecker'
import { deeplyWithoutWrapperNames } from './wrapper-names'

type LastStage = NonNullable<SnippetBuild['last']>

interface Candidate extends Probe {
  name: string
  result: ProbeResult
}

/** Without these facts, a shortcut or a redefined name would go unseen. */
const neededTopics: readonly Topic[] = ['definitions', 'uses']

export async function probeSnippet(
  builder: Builder,
  runners: Runners,
  snippet: Snippet,
  probes: readonly Probe[],
  request: ProbeRequest,
): Promise<ProbeReport> {
  const { signal } = request
  const mayRun = request.run === true || probes.some((probe) => probe.run)
  if (mayRun) runners.prepare(snippet.scala)
  const work = {
    topics: [...neededTopics, ...(request.topics ?? [])],
    asWorksheet: true,
    emit: mayRun,
    urgent: !request.cache,
    signal,
  } as const
  const { compilation, last } = await compileSnippet(builder, snippet, work)
  if (!last) return { compilation, probes: [] }
  const unjudged = (noVerdict: NoVerdict): ProbeReport => ({
    compilation: { ...compilation, ...noVerdict },
    probes: [],
  })
  if (last.built.worksheets.length === 0)
    return unjudged(
      refused('answer-has-package', 'An answer cannot have a package clause. Remove it.'),
    )
  const failed = compilation.failedTopics?.find(({ topic }) => neededTopics.includes(topic))
  if (failed)
    return unjudged({
      outcome: 'crashed',
      reason: `The answer could not be examined: ${failed.reason}`,
    })

  const candidates: Candidate[] = probes.map((probe, index) => ({
    ...probe,
    name: `Probe${index}.scala`,
    result: { errors: [] },
  }))
  const imports = importsFor(compilation, request)
  const built = await compileProbes(builder, last, candidates, imports, { ...work, topics: [] })
  if (built.outcome !== 'compiled') return unjudged(built)
  for (const probe of candidates) {
    if (!probe.topics || probe.result.errors.length === 0) continue
    // Facts are about a run's first source, so this time the probe stands before the snippet.
    const again = await builder.compile(
      last.base,
      (worksheetAt) => sourcesOf(last, [probe], imports, worksheetAt(1)).reverse(),
      { ...work, topics: probe.topics, emit: false },
    )
    if (again.outcome !== 'compiled') return unjudged(again)
    const own = again.diagnostics.filter(
      (each) => isError(each) && each.place?.source === probe.name,
    )
    if (own.length > 0)
      Object.assign(probe.result, {
        errors: toDiagnostics(own, probe.name, probe.code),
        facts: deeplyWithoutWrapperNames(again.facts),
      })
  }

  const report: ProbeReport = { compilation, probes: candidates.map(({ result }) => result) }
  const compiled = candidates.filter(({ result }) => result.errors.length === 0)
  const toRun = compiled.filter((probe) => probe.run)
  if (toRun.length === 0 && !request.run) return report

  const worksheets = built.worksheets.filter((_, index) => index === 0 || compiled[index - 1]?.run)
  const program = { ...programOf(last.base, { ...built, worksheets }), waitsForThreads: false }
  const ownSteps = program.steps.length - toRun.length
  const result = await runners.run(snippet.scala, program, { signal })
  if (result.stoppedBy === 'user') return unjudged({ outcome: 'cancelled' })
  toRun.forEach((probe, index) =>
    Object.assign(probe.result, outcomeOf(result.steps[ownSteps + index])),
  )
  const execution = toExecution(result, ownSteps, false, compilation.diagnostics)
  const ranAll = result.steps.filter(({ end }) => end).length === program.steps.length
  return { ...report, execution, ...(!ranAll && { cutShortBy: result.stoppedBy ?? 'exit' }) }
}

/** The snippet, which becomes the worksheet `own`, and then the probes that import it. */
function sourcesOf(
  { base, text, built: alone }: LastStage,
  probes: Candidate[],
  imports: (worksheets: Worksheet[]) => WorksheetImport[],
  own: WorksheetImport,
): UnwrappedSource[] {
  return [
    { name: snippetFileName, text, mayBeProgram: false, imports: base.worksheets },
    ...probes.map(({ name, code }) => ({
      name,
      text: code,
      mayBeProgram: false,
      inObject: true,
      imports: imports([...base.worksheets, { ...own, names: alone.worksheets[0]?.names ?? [] }]),
    })),
  ]
}

/**
 * Compiles the snippet with all its probes, sets aside those with errors and repeats. A probe
 * counts as compiling only in a run that went through every phase.
 */
async function compileProbes(
  builder: Builder,
  last: LastStage,
  candidates: Candidate[],
  imports: (worksheets: Worksheet[]) => WorksheetImport[],
  work: Work,
): Promise<Built | NoVerdict> {
  let left = candidates
  while (left.length > 0) {
    const round = left
    const built = await builder.compile(
      last.base,
      (worksheetAt) => sourcesOf(last, round, imports, worksheetAt(0)),
      work,
    )
    if (built.outcome !== 'compiled') return built
    const errors = built.diagnostics.filter(isError)
    if (errors.length === 0) return built
    for (const { name, code, result } of round) {
      result.errors = toDiagnostics(
        errors.filter(({ place }) => place?.source === name),
        name,
        code,
      )
    }
    left = round.filter(({ result }) => result.errors.length === 0)
    if (left.length < round.length) continue
    // An error that stands in no probe, as under -Werror, is that of the first probe that causes it.
    const [first, ...rest] = round
    if (first && rest.length === 0)
      first.result.errors = toDiagnostics(errors, first.name, first.code)
    for (const each of rest.length > 0 ? round : []) {
      const single = await compileProbes(builder, last, [each], imports, work)
      if (single.outcome !== 'compiled') return single
    }
    left = round.filter(({ result }) => result.errors.length === 0)
    if (left.length === round.length)
      return refused(
        'checks-do-not-compile',
        `The checks do not compile together: ${errors[0]?.message}`,
      )
  }
  return last.built
}

/** A name that the snippet redefines is imported from the snippet or from the given code, never both. */
function importsFor(
  { facts }: Compilation,
  { mayShadow = [] }: ProbeRequest,
): (worksheets: Worksheet[]) => WorksheetImport[] {
  const redefined = [
    ...new Set((facts.definitions ?? []).filter(({ shadows }) => shadows).map(({ name }) => name)),
  ]
  const allowed = redefined.filter((name) => mayShadow.includes(name))
  const hidden = redefined.filter((name) => !mayShadow.includes(name))
  return (worksheets) =>
    worksheets.map((worksheet) => ({
      ...worksheet,
      hiding: (worksheet.given ? allowed : hidden).filter((name) => worksheet.names.includes(name)),
    }))
}

function outcomeOf(step: StepResult | undefined): Partial<ProbeResult> {
  if (!step?.end) return { ran: 'unreported', output: step?.output }
  if (step.end === 'done') return { ran: 'held', output: step.output }
  return { ran: 'threw', thrown: toThrown(step.end), output: step.output }
}
