// Code on paper, and what its compiler says of it.
import { describeThrown } from '../../course/statements'
import { explain, explainedTopics } from '../../explain'
import type { ExplainedDiagnostic, ExplanationTopic, Step } from '../../explain/explanation'
import { Refusal } from '../../shared/refusal'
import { hasVerdict } from '../../typechecker/results'
import type { Snippet } from '../../typechecker/snippet'
import type { Cancellable, Typechecker } from '../../typechecker/typechecker'
import { inline, markup, type Content, type Markup } from '../markup'

export interface Compilers extends Cancellable {
  typechecker: Typechecker
}

interface Wanted {
  run: boolean
  show?: ExplanationTopic[]
  /** Names the setting in which this answer differs from the one above it. */
  setting?: string
}

const stepMarks: Record<Step['status'], string> = { holds: '✓', fails: '✗', note: '•' }

/** With line numbers, which messages refer to. */
export function listing(code: string, caption: string): Markup {
  const lines = code.trimEnd().split('\n')
  return markup`<figure class="listing">${caption && markup`<figcaption>${caption}</figcaption>`}<pre>${lines.map((line) => markup`<span>${line}\n</span>`)}</pre></figure>`
}

/** Sends the same request as a lesson's page, so that the result cache can answer it. */
export async function printAnswer(
  { typechecker, signal }: Compilers,
  snippet: Snippet,
  { run, show = [], setting }: Wanted,
): Promise<Markup> {
  const request = { cache: true, signal }
  const compilation = await typechecker.check(snippet, { ...request, topics: explainedTopics })
  const { outcome, scala, reason } = compilation
  if (!hasVerdict(compilation))
    throw new Refusal('no-verdict', reason ?? `The compiler gave no verdict (${outcome}).`)
  const { diagnostics, explanations, unexplained } = explain(compilation, snippet.code)
  const accepted = outcome === 'accepted'
  const wanted = explanations.filter(({ topic }) => show.includes(topic))
  const telling = wanted.filter(({ routine }) => !routine)
  const trees = (telling.length > 0 ? telling : wanted).map(
    ({ line, root }) =>
      markup`<div class="why"><p class="label">Why, at line ${line}</p>${printSteps([root])}</div>`,
  )
  return markup`<div class="answer">
<p class="verdict"><b class="${accepted ? 'good' : 'bad'}">${accepted ? '✓ Compiles' : '✗ Does not compile'}</b> <span class="muted">on Scala ${scala}${setting && `, ${setting}`}</span></p>
${diagnostics.map(printDiagnostic)}
${run && accepted && (await printRun({ typechecker, signal }, snippet))}
${unexplained && markup`<p class="muted">The tutor failed to explain: ${unexplained.join(', ')}.</p>`}${trees}</div>`
}

function printDiagnostic({ severity, line, message, plain }: ExplainedDiagnostic): Markup {
  return markup`<div class="whole"><p class="label">Line ${line}: ${severity}</p><pre>${message.trimEnd()}</pre>${plain && markup`<p class="muted">${inline(plain)}</p>`}</div>`
}

async function printRun({ typechecker, signal }: Compilers, snippet: Snippet): Promise<Content> {
  const { outcome, output, thrown, reason } = await typechecker.run(snippet, {
    cache: true,
    signal,
  })
  if (outcome === 'refused' || outcome === 'stopped')
    throw new Refusal('no-verdict', reason ?? `The run was ${outcome}.`)
  const part = (label: string, text: string): Markup =>
    markup`<div class="whole"><p class="label">${label}</p><pre>\n${text}</pre></div>`
  return [
    output && part('Output', output.trimEnd()),
    thrown && part(thrown.line ? `Line ${thrown.line} throws` : 'Throws', describeThrown(thrown)),
  ]
}

function printSteps(steps: Step[]): Content {
  const items = steps.map(
    ({ status, claim, why, steps: inner }) =>
      markup`<li><p><span class="mark ${status}">${stepMarks[status]}</span><code class="written">${claim}</code> — <span class="muted">${inline(why)}</span></p>${printSteps(inner)}</li>`,
  )
  return items.length > 0 && markup`<ul class="steps">${items}</ul>`
}
