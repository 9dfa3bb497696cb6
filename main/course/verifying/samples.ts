import { explain, explainedTopics } from '../../explain'
import type { Explained } from '../../explain/explanation'
import { hasVerdict, type Compilation } from '../../typechecker/results'
import type { Snippet } from '../../typechecker/snippet'
import type { Outcome, Sample } from '../lesson'
import { describeThrown, states, statesOutput } from '../statements'
import { flipped, noteShown, quoteMessage, type Proof } from './proof'

type Report = (message: string, evidence?: string[]) => void

/** Proves that an example or a prediction does what it declares. */
export async function proveSample(
  { at, block, outcomes }: Sample,
  proof: Proof,
  what: string = block.kind,
): Promise<void> {
  const counterparts = block.kind === 'example' ? block.counterparts : []
  for (const [scala, outcome] of outcomes) {
    const subject = `The ${what}${outcomes.size > 1 ? `, on Scala ${scala},` : ''}`
    const report: Report = (message, evidence) =>
      proof.report(at, `${subject} ${message}`, evidence)
    const snippet = counterparts.find((other) => other.scala === scala) ?? block.snippet
    const compilation = await compile(snippet, proof, report)
    if (!compilation) continue
    const explained = explain(compilation, snippet.code, (topic, reason) =>
      report(`makes the \`${topic}\` explainer fail: ${reason}`),
    )
    const shown = explained.diagnostics.filter(({ severity }) => severity !== 'info')
    noteShown(proof, at, shown)
    proveMessages(explained, outcome, report)
    const runs = outcome.prints !== undefined || outcome.throws !== undefined
    if (runs && compilation.outcome === 'accepted') await proveRun(snippet, outcome, proof, report)
    if (scala !== block.snippet.scala) continue
    for (const topic of block.show)
      if (!explained.explanations.some((explanation) => explanation.topic === topic))
        report(`shows \`${topic}\`, but the tutor has no such explanation for this code.`)
  }
  for (const option of block.kind === 'example' ? block.switches : []) {
    const snippet = { ...block.snippet, options: flipped(block.snippet.options, option) }
    await compile(snippet, proof, (message) =>
      proof.report(at, `With \`${option}\` switched, the example ${message}`),
    )
  }
}

/** Sends the same request as the page will, so that the cached result can serve the page. */
async function compile(
  snippet: Snippet,
  { typechecker, signal }: Proof,
  report: Report,
): Promise<Compilation | undefined> {
  const request = { topics: explainedTopics, cache: true, signal }
  const compilation = await typechecker.check(snippet, request)
  if (hasVerdict(compilation)) return compilation
  report(`got no verdict (${compilation.outcome}). ${compilation.reason ?? ''}`)
  return undefined
}

/** Every statement must be met by a message, and every message by a statement. */
function proveMessages({ diagnostics }: Explained, outcome: Outcome, report: Report): void {
  const fails = outcome.fails.length > 0
  const errors = diagnostics.filter(({ severity }) => severity === 'error')
  const evidence = diagnostics.map((one) => quoteMessage(one.severity, one))
  if (fails && errors.length === 0) return report('is declared to fail, but compiles.', evidence)
  if (!fails && errors.length > 0) return report('does not compile.', evidence)

  const messages = fails ? errors : diagnostics.filter(({ severity }) => severity === 'warning')
  const [key, sort] = fails ? (['fails', 'error'] as const) : (['warns', 'warning'] as const)
  const unmet = outcome[key].find((statement) => !messages.some((one) => states(statement, one)))
  const unstated = messages.find((one) => !outcome[key].some((statement) => states(statement, one)))
  if (unmet) report(`declares \`${key}: ${unmet}\`, but no ${sort} says that.`, evidence)
  else if (unstated)
    report(`has ${fails ? 'an' : 'a'} ${sort} that no \`${key}\` line states.`, [
      quoteMessage(sort, unstated),
    ])
}

async function proveRun(
  snippet: Snippet,
  { prints, throws }: Outcome,
  { typechecker, signal }: Proof,
  report: Report,
): Promise<void> {
  const { outcome, output, thrown, reason } = await typechecker.run(snippet, {
    cache: true,
    signal,
  })
  const message = thrown && describeThrown(thrown)
  const evidence = [
    output ? `It printed:\n${output.trimEnd()}` : 'It printed nothing.',
    ...(message ? [`It threw ${message}`] : []),
  ]
  if (outcome !== 'finished' && outcome !== 'threw')
    report(`did not run to its end (${outcome}). ${reason ?? ''}`, evidence)
  else if (throws === undefined && outcome === 'threw') report('throws, undeclared.', evidence)
  else if (throws !== undefined && !(message && states(throws, { message })))
    report(`declares \`throws: ${throws}\`, but does not throw that.`, evidence)
  else if (prints !== undefined && !statesOutput(prints, output))
    report('does not print what it declares.', evidence)
}
