// A class report, as text for a terminal.
import type { ClassReport, IdentityNote } from '../api/types'
import { listedBriefly } from '../classroom/words'
import { quizInWords } from '../shared/quiz'
import { count } from '../shared/words'
import { indent } from './text'

const findingsShown = 5

export function describeReport(report: ClassReport): string {
  const { title, due, lessons, learners, stuck, wrongAnswers, wrongPredictions } = report
  const width = learners.reduce((widest, { name }) => Math.max(widest, name.length), 0)
  const rows = learners.map(({ name, done, late, stuck: places, lastActive, quiz, skills }) =>
    [
      name.padEnd(width),
      `${String(done).padStart(String(lessons.length).length)} of ${lessons.length} done`,
      late > 0 && `${late} late`,
      places > 0 && `stuck in ${places}`,
      quiz && `quiz: ${quizInWords(quiz).toLowerCase()}`,
      skills.length > 0 &&
        `${count(skills.filter(({ level }) => level === 'Mastered').length, 'skill')} mastered`,
      lastActive && `last active ${lastActive}`,
    ]
      .filter(Boolean)
      .join('  '),
  )
  const facts = `${count(learners.length, 'learner')} from ${count(report.files, 'file')}`
  return [
    `${title}: ${facts}${due ? `, due ${due}` : ''}\n${report.caveat}`,
    ...section('Who is who', report.notes.map(describeNote)),
    ...section('Learners', rows),
    ...section(
      `Who is stuck where. ${report.stuckMeans}`,
      stuck.map(
        ({ lesson, learners: who }) => `${lesson.id}: ${listedBriefly(who.map((one) => one.name))}`,
      ),
    ),
    ...section(
      'Most common wrong answers',
      wrongAnswers
        .slice(0, findingsShown)
        .map(({ lesson, learners: some, of, fault }) => `${lesson.id}, ${some} of ${of}: ${fault}`),
    ),
    ...section(
      'Most common wrong predictions',
      wrongPredictions.slice(0, findingsShown).map(({ lesson, prediction, choices, of }) => {
        const chosen = choices.map((one) => `${one.learners} chose ${JSON.stringify(one.choice)}`)
        return `${lesson.id} (${prediction}), of ${of}: ${chosen.join(', ')}`
      }),
    ),
    '--html FILE writes the whole report, with the questions and the code.',
  ].join('\n\n')
}

function describeNote({ text, otherwise }: IdentityNote): string {
  if (!otherwise) return text
  const effect = otherwise.ruling === 'same' ? 'count them as one' : 'list them separately'
  return `${text} To ${effect}, add --${otherwise.ruling} with that name.`
}

function section(heading: string, lines: string[]): string[] {
  return lines.length > 0 ? [`${heading}\n${indent(lines.join('\n'))}`] : []
}
