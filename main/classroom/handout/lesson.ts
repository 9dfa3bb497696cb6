import { answerPrediction } from '../../course'
import type { Block, Example, LessonPage, Prediction, SuggestedChange } from '../../course/page'
import { calloutTitles } from '../../course/reading/body'
import { flipped } from '../../course/verifying/proof'
import { messageOf } from '../../files/errors'
import { refusalFrom } from '../../shared/refusal'
import type { Snippet } from '../../typechecker/snippet'
import { inline, markup, type Content, type Markup } from '../markup'
import { listing, printAnswer, type Compilers } from './code'
import type { HandoutSettings } from './handout'
import { paperProse } from './paper'

type PrintJob = HandoutSettings & Compilers

interface LessonPrintState extends PrintJob {
  version: Snippet['scala']
  /**
   * Maps each piece of code that is already printed to its caption, so that later text can refer to
   * it.
   */
  names: Map<string, string>
  examples: number
}

export async function printLesson(
  job: PrintJob,
  { page, solution }: { page: LessonPage; solution: string },
  number: number,
): Promise<Markup> {
  const state: LessonPrintState = { ...job, version: page.version, names: new Map(), examples: 0 }
  const blocks = job.questionsOnly ? predictionsIn(page.blocks) : page.blocks
  const body = await printBlocks(blocks, state).catch((cause: unknown) => {
    job.signal?.throwIfAborted()
    throw refusalFrom(
      cause,
      `The lesson "${page.id}" cannot be printed. ${messageOf(cause)}`,
      'damaged',
    )
  })
  const substitute = job.scala !== undefined && job.scala !== page.version
  return markup`<article class="${job.questionsOnly ? 'questions' : 'lesson'}">
<h2>${number}. ${inline(page.title)}</h2>
<p class="version muted">${marksOf(page).map((mark) => `${mark} · `)}Scala ${page.version}${substitute && `. This lesson has no version for Scala ${job.scala}.`}</p>
${body}
${printExercise(page, solution, state)}
${!job.questionsOnly && job.answers && markup`<aside class="takeaway"><p class="label">Takeaway</p>${paperProse(page.takeaway)}</aside>`}
</article>
`
}

function marksOf({ level, history }: LessonPage): string[] {
  return [...(level === 3 ? ['For experts'] : []), ...(history ? ['Scala 2’s history'] : [])]
}

function predictionsIn(blocks: Block[]): Block[] {
  return blocks.flatMap((block) => {
    if ('blocks' in block) return predictionsIn(block.blocks)
    return block.kind === 'prediction' ? [block] : []
  })
}

/** Prints one block after another, because numbers and given code depend on the earlier blocks. */
async function printBlocks(blocks: Block[], state: LessonPrintState): Promise<Content[]> {
  const printed: Content[] = []
  for (const block of blocks) {
    if (block.kind === 'text') printed.push(paperProse(block.html))
    else if (block.kind === 'example') printed.push(await printExample(block, state))
    else if (block.kind === 'prediction') printed.push(await printPrediction(block, state))
    else if (block.kind === 'try') printed.push(printChange(block))
    else if (block.kind === 'after')
      printed.push(
        await printBlocks(state.answers ? block.blocks : predictionsIn(block.blocks), state),
      )
    else
      printed.push(markup`<aside><p class="label">${calloutTitles[block.tone]}</p>
${block.title !== calloutTitles[block.tone] && markup`<p class="title">${paperProse(block.title)}</p>`}
${await printBlocks(block.blocks, state)}</aside>`)
  }
  return printed
}

async function printExample(example: Example, state: LessonPrintState): Promise<Markup> {
  const { snippet, counterparts, switches, show, outcome } = example
  const name = `Example ${++state.examples}`
  const code = printCode(snippet, state, name)
  state.names.set(snippet.code, name.toLowerCase())
  const run = outcome === 'prints' || outcome === 'throws'
  const answers = [await printAnswer(state, snippet, { run, show })]
  for (const other of counterparts) answers.push(await printAnswer(state, other, { run }))
  for (const option of switches) {
    const options = flipped(snippet.options, option)
    const setting = `${options.includes(option) ? 'with' : 'without'} ${option}`
    answers.push(await printAnswer(state, { ...snippet, options }, { run, setting }))
  }
  return markup`<div class="sample">${code}${answers}</div>`
}

function printChange({ before, edits, after }: SuggestedChange): Markup {
  const diff = edits.map(({ remove, insert }) =>
    [...remove.map((line) => `- ${line}`), ...insert.map((line) => `+ ${line}`)].join('\n'),
  )
  return markup`<aside class="whole"><p class="label">Try it</p>${paperProse(before)}<pre>${diff.join('\n\n')}</pre>${paperProse(after)}</aside>`
}

/** Without answers, no compiler is asked about it. */
async function printPrediction(prediction: Prediction, state: LessonPrintState): Promise<Markup> {
  const { question, snippet, choices, asks, show, explanation } = prediction
  const right = state.answers
    ? await answerPrediction(state.typechecker, prediction, state.signal)
    : undefined
  const answer = state.answers && [
    await printAnswer(state, snippet, { run: asks === 'prints', show }),
    paperProse(explanation),
  ]
  const items = choices.map((choice) =>
    choice === right
      ? markup`<li class="right"><span class="box">✓</span><span class="written">${choice}</span></li>`
      : markup`<li><span class="box"></span><span class="written">${choice}</span></li>`,
  )
  return markup`<section class="task"><div class="whole"><p class="label">Predict</p>${paperProse(question)}
${printCode(snippet, state)}<ul class="choices ${asks}">${items}</ul></div>${answer}</section>`
}

function printExercise(
  { exercise }: LessonPage,
  solution: string,
  state: LessonPrintState,
): Content {
  if (!exercise) return undefined
  const { task, starter, checks, hints } = exercise
  const ending = state.answers
    ? markup`<div class="whole"><p class="label">Hints</p><ol>${hints.map((hint) => markup`<li>${paperProse(hint)}</li>`)}</ol></div>
${listing(solution, 'Model answer')}`
    : markup`<div class="whole"><p class="label">Your answer</p><div class="room"></div></div>`
  return markup`<section class="task"><div class="whole"><p class="label">Exercise</p>${paperProse(task)}</div>
${printCode(starter, state, 'Start from')}
<div class="whole"><p class="label">Checks</p><ul class="checks">${checks.map((name) => markup`<li>${inline(name)}</li>`)}</ul></div>
${ending}</section>`
}

/** Given code is printed once in a lesson, and named from then on. */
function printCode(
  snippet: Snippet,
  { names, version }: LessonPrintState,
  title?: string,
): Content {
  const { code, scala, given = [], libraries = [], options = [] } = snippet
  const fresh = given.filter(({ text }) => !names.has(text))
  for (const { name, text } of fresh) names.set(text, name)
  const caption = [
    title,
    scala !== version && `Scala ${scala}`,
    given.length > 0 && `uses ${given.map(({ text }) => names.get(text)).join(', ')}`,
    [...libraries, ...options].join(' '),
  ]
  return [
    fresh.map(({ name, text }) => listing(text, `Given code · ${name}`)),
    listing(code, caption.filter(Boolean).join(' · ')),
  ]
}
