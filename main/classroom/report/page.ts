// The report as one page, which needs no script.
import type { ReportData } from '.'
import { quizInWords } from '../../shared/quiz'
import { skills } from '../../shared/skills'
import { inline, markup, prose, standalonePage, type Content, type Markup } from '../markup'
import { count } from '../../shared/words'
import { dayOf } from '../words'
import type {
  ClassReport,
  CommonAnswer,
  CommonPrediction,
  LessonStanding,
  LessonWork,
  Stuck,
} from './report'
import { reportStyle } from './style'

type Section = [id: string, heading: string, Content]

/** As many columns as fit across a sheet of paper. */
const lessonsAcross = 20

const standings: Record<LessonStanding, { words: string; cell: Markup }> = {
  done: { words: 'Done', cell: markup`<td class="done">✓</td>` },
  stuck: { words: 'Stuck', cell: markup`<td class="stuck">!</td>` },
  started: { words: 'Started', cell: markup`<td class="started">◐</td>` },
  'not-started': { words: 'Not started', cell: markup`<td></td>` },
}

/** A placeholder for the learners' code. No text can imitate it, since all text is escaped. */
const codeGap = markup`<!-- code -->`

export function reportPage(reported: ReportData): string {
  return [...reportPageParts(reported)].join('')
}

/** Yields the page one learner at a time, because a large class's page is tens of megabytes. */
export function* reportPageParts({ report, workOf }: ReportData): Generator<string> {
  const headings = new Map(
    report.lessons.map(({ id, title }) => [id, markup`<h3>${inline(title)}</h3>`]),
  )
  const workIn = (work: LessonWork): Content => [headings.get(work.lesson.id), lessonWork(work)]
  const [before = '', after = ''] = pageAroundCode(report).split(codeGap.source)
  yield before
  for (const [index, { name, files }] of report.learners.entries())
    yield markup`<details class="learner" id="learner-${index}"><summary>${name}</summary><p class="muted">From ${files.join(', ')}</p>${workOf(name).map(workIn)}</details>\n`
      .source
  yield after
}

function pageAroundCode(report: ClassReport): string {
  const { title, due, learners, lessons, files, refused, notes } = report
  const facts = `${count(learners.length, 'learner')} from ${count(files, 'file')}, ${count(lessons.length, 'lesson')}`
  const grid: Section = ['grid', 'Each learner in each lesson', grids(report)]
  // A grid that takes many printed pages goes after the findings, so that it does not hide them.
  const isShort = lessons.length <= lessonsAcross
  const sections: Section[] = [
    ['learners', 'Learners', overview(report)],
    ...(isShort ? [grid] : []),
    ['practice', 'Practice', practice(report)],
    ['stuck', 'Who is stuck where', stuck(report.stuck, report.stuckMeans)],
    ['answers', 'Most common wrong answers', orNone(report.wrongAnswers.map(wrongAnswer))],
    [
      'predictions',
      'Most common wrong predictions',
      orNone(report.wrongPredictions.map(prediction)),
    ],
    ...(isShort ? [] : [grid]),
    [
      'code',
      'Each learner’s code',
      markup`<p class="muted">Only the parts that you have opened are printed.</p>${codeGap}`,
    ],
  ]
  const body = markup`<p class="label">Scala Type Tutor · Class report · ${dayOf(new Date().toISOString())}</p>
<h1>${inline(title)}</h1>
<p>${facts}${due && `, due ${due}`}.</p>
<p class="muted">${report.caveat}</p>
${refused.length > 0 && markup`<div class="notes"><b class="bad">Left out: ${count(refused.length, 'file')}</b><ul>${refused.map(({ reason }) => markup`<li>${reason}</li>`)}</ul></div>`}
${notes.length > 0 && markup`<div class="notes"><b>Who is who</b><ul>${notes.map(({ text }) => markup`<li>${text}</li>`)}</ul></div>`}
<nav>${sections.map(([id, heading]) => markup`<a href="#${id}">${heading}</a> `)}</nav>
${sections.map(([id, heading, content]) => markup`<section id="${id}"><h2>${heading}</h2>\n${content}</section>\n`)}`
  return standalonePage(`Class report: ${title}`, reportStyle, body)
}

function orNone(items: Markup[]): Content {
  return items.length > 0 ? items : markup`<p>None.</p>`
}

function overview({ learners, lessons, due }: ClassReport): Markup {
  const rows = learners.map(
    ({ name, done, late, stuck, predictions, lastActive }, index) =>
      markup`<tr><th scope="row"><a href="#learner-${index}">${name}</a></th><td>${done} of ${lessons.length}</td>${due && markup`<td>${late || ''}</td>`}<td>${stuck || ''}</td><td>${predictions.right} of ${predictions.made}</td><td>${lastActive}</td></tr>\n`,
  )
  return markup`<table><thead><tr><th>Learner</th><th>Done</th>${due && markup`<th>Done late</th>`}<th>Stuck</th><th>Predictions right</th><th>Last active</th></tr></thead><tbody>${rows}</tbody></table>`
}

function practice({ learners }: ClassReport): Markup {
  if (!learners.some((one) => one.skills.length > 0)) return markup`<p>Nobody has done a drill.</p>`
  const hasQuiz = learners.some(({ quiz }) => quiz)
  const rows = learners.map(({ name, skills: own, quiz }) => {
    const cells = skills.map(
      ({ id }) => markup`<td>${own.find(({ skill }) => skill === id)?.level}</td>`,
    )
    return markup`<tr><th scope="row">${name}</th>${quiz && markup`<td>${quizInWords(quiz)}</td>`}${cells}</tr>\n`
  })
  return markup`<table><thead><tr><th>Learner</th>${hasQuiz && markup`<th>Quiz</th>`}${skills.map(({ name }) => markup`<th>${name}</th>`)}</tr></thead><tbody>${rows}</tbody></table>`
}

function stuck(places: Stuck[], meaning: string): Content {
  const rows = places.map(
    ({ lesson, learners }) =>
      markup`<div class="finding"><h3>${inline(lesson.title)} <span class="muted">${count(learners.length, 'learner')}</span></h3><p>${learners.map(
        ({ name, submissions, hints }, index) =>
          markup`${index > 0 && ', '}<bdi>${name}</bdi> <span class="muted">(${effort(submissions, hints)})</span>`,
      )}</p></div>\n`,
  )
  return [markup`<p class="muted">${meaning}</p>`, orNone(rows)]
}

function effort(submissions: number, hints: number): string {
  return `${count(submissions, 'submission')}, ${count(hints, 'hint')}`
}

function wrongAnswer({ lesson, fault, learners, of, task, samples }: CommonAnswer): Markup {
  const shown = samples.map(({ code, learners: writers, changed, remark = '' }) => {
    const lines = code
      .split('\n')
      .map((line, index) =>
        changed.includes(index) ? markup`<mark>${line}</mark>\n` : `${line}\n`,
      )
    return markup`<figure><figcaption>${count(writers, 'learner')} wrote this${changed.length > 0 && ' (changes to the starter are marked)'}. ${inline(remark)}</figcaption><pre>\n${lines}</pre></figure>`
  })
  return markup`<div class="finding"><h3>${inline(lesson.title)} <span class="muted">${learners} of ${count(of, 'learner')}</span></h3>${task && prose(task)}<p class="bad">${inline(fault)}</p>${shown}</div>\n`
}

function prediction(wrong: CommonPrediction): Markup {
  const { lesson, learners, of, choices, asked } = wrong
  const question = asked
    ? markup`${prose(asked.question)}${asked.given && markup`<figure><figcaption>Given code</figcaption><pre>\n${asked.given}</pre></figure>`}<figure><pre>\n${asked.code}</pre></figure>`
    : markup`<p class="muted">This app does not have the question “${wrong.prediction}”.</p>`
  const rows = choices.map(
    ({ choice, learners: choosers }) =>
      markup`<tr><th class="bad">✗ ${count(choosers, 'learner')} chose</th><td><pre>\n${choice}</pre></td></tr>`,
  )
  return markup`<div class="finding"><h3>${inline(lesson.title)} <span class="muted">${learners} of ${count(of, 'learner')}</span></h3>${question}<table>${rows}${asked?.answer && markup`<tr><th class="good">✓ On Scala ${asked.scala}</th><td><pre>\n${asked.answer}</pre></td></tr>`}</table></div>\n`
}

function grids({ lessons, learners }: ClassReport): Content {
  const tables: Markup[] = []
  for (let from = 0; from < lessons.length; from += lessonsAcross) {
    const to = Math.min(from + lessonsAcross, lessons.length)
    const heads = lessons
      .slice(from, to)
      .map(({ title, name }) => markup`<th><span>${name ?? inline(title)}</span></th>`)
    const rows = learners.map(
      ({ name, standings: row }) =>
        markup`<tr><th scope="row">${name}</th>${row.slice(from, to).map((standing) => standings[standing].cell)}</tr>\n`,
    )
    tables.push(
      markup`<div class="sheet"><table class="grid"><thead><tr><th>Lessons ${from + 1} to ${to}</th>${heads}</tr></thead><tbody>${rows}</tbody></table></div>`,
    )
  }
  return [markup`<p class="muted key">✓ done &emsp; ! stuck &emsp; ◐ started</p>`, orNone(tables)]
}

function lessonWork(work: LessonWork): Markup {
  const { standing, doneOn, submissions, hints, wrongPredictions, code } = work
  const pieces = code.map(
    ({ kind, scala, code: text, fault }) =>
      markup`<figure><figcaption>${kind}, Scala ${scala}${fault && ['. ', inline(fault)]}</figcaption><pre>\n${text}</pre></figure>`,
  )
  const predicted = wrongPredictions.map((choice) => `. Wrongly predicted “${choice}”`)
  return markup`<p>${standings[standing].words}${doneOn && ` on ${doneOn}`}, ${effort(submissions, hints)}${predicted}</p>${pieces}\n`
}
