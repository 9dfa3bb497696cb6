import { existsSync } from 'node:fs'
import { Command } from 'commander'
import type { HandoutSettings, Scope } from '../../api/types'
import { readAssignment } from '../../classroom/assignment'
import type { Course } from '../../course'
import { mostQuizSheets } from '../../shared/quiz'
import {
  jsonOption,
  noteStatus,
  printNotice,
  printResult,
  scalaOption,
  wholeNumber,
  type Cli,
  type JsonFlag,
} from '../command'
import { writeOutput } from '../output'
import { count } from '../../shared/words'

interface HandoutFlags extends JsonFlag, HandoutSettings {
  output?: string
  quiz?: number
}

export function handoutCommand({ api, services, signal }: Cli): Command {
  return new Command('handout')
    .description('write a chapter, a lesson or an assignment as one HTML page to print')
    .argument('<what>', "a chapter's or a lesson's id, or an assignment's file")
    .option('--answers', "add predictions' answers, hints and model answers")
    .option('--questions-only', 'keep only the predictions and the exercises')
    .option(
      '--quiz <sheets>',
      "write this many different sheets of the assignment's quiz, or with --answers their key",
      wholeNumber(1, mostQuizSheets),
    )
    .addOption(scalaOption())
    .option('-o, --output <file>', 'where to write it (default: named after the title)')
    .addOption(jsonOption())
    .action(async (what: string, flags: HandoutFlags) => {
      const { answers = false, questionsOnly, scala } = flags
      const request = { scope: scopeNamed(services.course, what), answers, questionsOnly, scala }
      const onOutput = process.stderr.isTTY ? printNotice : undefined
      if (flags.quiz !== undefined) {
        if (!('assignment' in request.scope))
          throw new Error("Only an assignment's file can have a quiz.")
        const asked = { assignment: request.scope.assignment, sheets: flags.quiz, answers }
        const { name, html } = await api.call('quizSheets', asked, { signal, onOutput })
        const [file, { sheets }] = [flags.output ?? name, asked]
        await writeOutput(file, html)
        return printResult(
          flags,
          { file, answers, sheets },
          () => `${file}: ${answers ? 'the key to ' : ''}${count(sheets, 'sheet')}`,
        )
      }
      const { name, html, lessons, missing } = await api.call('handout', request, {
        signal,
        onOutput,
      })
      const file = flags.output ?? name
      await writeOutput(file, html)
      printResult(
        flags,
        { file, answers, lessons, missing },
        () =>
          `${file}: ${count(lessons.length, 'lesson')}, ${answers ? 'with' : 'without'} answers`,
      )
      for (const id of missing) {
        printNotice(`The lesson "${id}" is left out, because this app does not have it.`)
        noteStatus('failed')
      }
    })
}

function scopeNamed(course: Course, what: string): Scope {
  if (course.chapters.some(({ id }) => id === what)) return { chapter: what }
  if (course.has(what))
    return { assignment: { title: course.entry(what).title, lessons: [{ id: what }] } }
  if (existsSync(what)) return { assignment: readAssignment(what) }
  throw new Error(`There is no chapter, lesson or file "${what}". \`typetutor lessons\` lists ids.`)
}
