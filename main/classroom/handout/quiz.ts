// An assignment's quiz on paper: sheets that differ, or the key to them.
import type { Drill } from '../../practice/drill'
import { quizDrill } from '../../practice/quiz'
import { Refusal } from '../../shared/refusal'
import type { Cancellable, Typechecker } from '../../typechecker/typechecker'
import { inline, markup, standalonePage, type Markup } from '../markup'
import { fileName } from '../words'
import { listing } from './code'
import type { QuizSheetsRequest } from './handout'
import { handoutStyle } from './style'

const letters = 'ABCD'
const style = `${handoutStyle}
.sheet + .sheet { break-before: page; margin-top: 3em }
.quiz .choices { flex-direction: column; gap: .25em }
`

export async function makeQuizSheets(
  typechecker: Typechecker,
  { assignment, sheets, answers }: QuizSheetsRequest,
  { signal, onProgress }: Cancellable & { onProgress?: (sentence: string) => void } = {},
): Promise<{ name: string; html: string }> {
  const { id = assignment.title, title, quiz, scala = '3' } = assignment
  if (!quiz) throw new Refusal('not-found', `The assignment "${title}" has no quiz.`)
  const printed: Markup[] = []
  for (let sheet = 1; sheet <= sheets; sheet++) {
    onProgress?.(`Sheet ${sheet} of ${sheets}`)
    const drills: Drill[] = []
    for (let question = 0; question < quiz.questions; question++) {
      const place = { assignment: { id, quiz, scala }, owner: `sheet ${sheet}`, question }
      drills.push(await quizDrill(typechecker, place, { signal }))
    }
    printed.push(markup`<section class="sheet quiz"><p class="label">Scala ${scala} · Sheet ${sheet}${answers && ' · Key'}</p>
<h1>${inline(title)}</h1>
${answers ? printKey(drills) : [markup`<p class="name">Name</p>`, drills.map(printQuestion)]}</section>\n`)
  }
  return {
    name: fileName('quiz', title, answers ? '-key.html' : '.html'),
    html: standalonePage(answers ? `${title} (key)` : title, style, printed),
  }
}

function printQuestion({ question, code, choices }: Drill, index: number): Markup {
  const items = choices.map(
    (choice, place) =>
      markup`<li><span class="box"></span><span>${letters[place]}. ${inline(choice)}</span></li>`,
  )
  return markup`<section class="task"><p><b>${index + 1}.</b> ${inline(question)}</p>${listing(code, '')}<ul class="choices">${items}</ul></section>\n`
}

function printKey(drills: Drill[]): Markup {
  const rows = drills.map(
    ({ choices, answer, explanation }, index) =>
      markup`<tr><th>${index + 1}</th><td><b>${letters[choices.indexOf(answer)]}</b></td><td>${inline(answer)}</td><td class="muted">${inline(explanation.plain)}</td></tr>\n`,
  )
  return markup`<table>${rows}</table>`
}
