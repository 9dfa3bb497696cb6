import type { Built, Sheet } from './base'
import type { Builder } from './builder'
import { compileSnippet, type SnippetBuild } from './compilation'
import { isError, toDiagnostics } from './diagnostics'
import { toExecution, toThrown } from './execution'
import type { NoVerdict, SheetImport } from './protocol'
import type { Compilation, Probe, ProbeReport, ProbeResult } from './results'
import type { StepResult } from './runner'
import type { Runners } from './runners'
import { programOf } from './running'
import type { Snippet } from './snippet'
import { snippetFileName } from './stages'
import type { ProbeRequest } from './typechecker'

interface Candidate extends Probe {
  name: string
  result: ProbeResult
}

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
    topics: ['definitions', 'uses'],
    asWorksheet: true,
    emit: mayRun,
    urgent: !request.cache,
    signal,
  } as const
  const { compilation, last } = await compileSnippet(builder, snippet, work)
  if (!last) return { compilation, probes: [] }
  const unjudged = ({ outcome, reason }: NoVerdict): ProbeReport => ({
    compilation: { ...compilation, outcome, reason },
    probes: [],
  })
  if (last.built.sheets.length === 0)
    return unjudged({
      outcome: 'refused',
      reason: 'An answer cannot have a package clause. Remove it.',
    })
  // Without its facts, a shortcut or a redefined name would go unseen.
  const [failed] = compilation.failedTopics ?? []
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
  const built = await compileProbes(builder, last, candidates, importsFor(compilation, request), {
    ...work,
    topics: [],
  })
  if (built.outcome !== 'compiled') return unjudged(built)

  const report: ProbeReport = { compilation, probes: candidates.map(({ result }) => result) }
  const compiled = candidates.filter(({ result }) => result.errors.length === 0)
  const toRun = compiled.filter((probe) => probe.run)
  if (toRun.length === 0 && !request.run) return report

  const sheets = built.sheets.filter((_, index) => index === 0 || compiled[index - 1]?.run)
  const program = { ...programOf(last.base, { ...built, sheets }), waitsForThreads: false }
  const ownSteps = program.steps.length - toRun.length
  const result = await runners.run(snippet.scala, program, { signal })
  if (result.stoppedBy === 'user') return unjudged({ outcome: 'cancelled' })
  toRun.forEach((probe, index) =>
    Object.assign(probe.result, outcomeOf(result.steps[ownSteps + index])),
  )
  return { ...report, execution: toExecution(result, ownSteps, false, compilation.diagnostics) }
}

/**
 * Compiles the snippet with all its probes, sets aside those with errors and repeats. A probe
 * counts as compiling only in a run that went through every phase.
 */
async function compileProbes(
  builder: Builder,
  { base, text, built: alone }: NonNullable<SnippetBuild['last']>,
  candidates: Candidate[],
  imports: (sheets: Sheet[]) => SheetImport[],
  work: Parameters<Builder['compile']>[2],
): Promise<Built | NoVerdict> {
  let left = candidates
  while (left.length > 0) {
    const round = left
    const built = await builder.compile(
      base,
      (sheetAt) => [
        { name: snippetFileName, text, mayBeProgram: false, imports: base.sheets },
        ...round.map(({ name, code }) => ({
          name,
          text: code,
          mayBeProgram: false,
          imports: imports([
            ...base.sheets,
            { ...sheetAt(0), names: alone.sheets[0]?.names ?? [] },
          ]),
        })),
      ],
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
      const single = await compileProbes(
        builder,
        { base, text, built: alone },
        [each],
        imports,
        work,
      )
      if (single.outcome !== 'compiled') return single
    }
    left = round.filter(({ result }) => result.errors.length === 0)
    if (left.length === round.length)
      return {
        outcome: 'refused',
        reason: `The checks do not compile together: ${errors[0]?.message}`,
      }
  }
  return alone
}

/** A name that the snippet redefines is imported from the snippet or from the given code, never both. */
function importsFor(
  { facts }: Compilation,
  { mayShadow = [] }: ProbeRequest,
): (sheets: Sheet[]) => SheetImport[] {
  const redefined = [
    ...new Set((facts.definitions ?? []).filter(({ shadows }) => shadows).map(({ name }) => name)),
  ]
  const allowed = redefined.filter((name) => mayShadow.includes(name))
  const hidden = redefined.filter((name) => !mayShadow.includes(name))
  return (sheets) =>
    sheets.map((sheet) => ({
      ...sheet,
      hiding: (sheet.given ? allowed : hidden).filter((name) => sheet.names.includes(name)),
    }))
}

function outcomeOf(step: StepResult | undefined): Partial<ProbeResult> {
  if (!step?.end) return { ran: 'unreported', output: step?.output }
  if (step.end === 'done') return { ran: 'held', output: step.output }
  return { ran: 'threw', thrown: toThrown(step.end), output: step.output }
}
