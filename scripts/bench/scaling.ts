import { execFile } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { promisify } from 'node:util'
import { profilePath } from '../../main/progress/folder'
import type { LessonProgress } from '../../main/shared/progress/records'
import { scalaVersions, type ScalaVersion } from '../../main/typechecker/snippet'
import { inProject } from '../setup/project.mjs'
import { homeAt } from './app'
import {
  checkEdited,
  course,
  longestExamples,
  scratchFolder,
  toolchain,
  withTutor,
} from './subjects'
import type { Part, Row } from './table'
import { inTurn, median, repeated, timed } from './timing'

export const part: Part = {
  title: 'Ten times the size',
  async measure() {
    const row = (measure: string, ratio: number): Row => ({
      measure,
      unit: '×',
      values: [ratio],
      atMost: 10,
    })
    const snippets = await inTurn(scalaVersions, async (scala) => {
      const [one = NaN, ten = NaN, hundred = NaN] = await checkingTimes(scala, [1, 10, 100])
      const { version } = toolchain.compilers[scala]
      return [
        row(`Checking a snippet on ${version}`, ten / one),
        row('The same, ten times larger again', hundred / ten),
      ]
    })
    const usual = await openingTime(1, 1)
    return {
      columns: ['Cost'],
      rows: [
        ...snippets.flat(),
        row('Opening a course', (await openingTime(10, 1)) / usual),
        row('Opening and saving a profile', (await openingTime(1, 10)) / usual),
      ],
      note: `Opening the usual course and profile takes ${Math.round(usual)} ms.`,
    }
  },
}

/** For snippets that hold one example so many times. */
function checkingTimes(scala: ScalaVersion, sizes: number[]): Promise<number[]> {
  return withTutor(async (api) => {
    let example: string | undefined
    for (const snippet of longestExamples(scala))
      if (await checkEdited(api, snippet)) example = snippet.code
    const check = (size: number): Promise<number> =>
      timed(async () => {
        const copies = Array.from(
          { length: size },
          (_, copy) => `object Copy${copy} {\n${example}\n}`,
        )
        if (!(await checkEdited(api, { code: copies.join('\n'), scala })))
          throw new Error(`This does not compile in an object:\n${example}`)
      })
    // The first round is dropped: its large snippets only warm up the compiler.
    const [, ...rounds] = await repeated(4, () => inTurn(sizes, check))
    return sizes.map((_, index) => median(rounds.map((times) => times[index] ?? NaN)))
  })
}

async function openingTime(courses: number, profiles: number): Promise<number> {
  const args = [inProject('scripts/bench/opening.ts'), courseOf(courses), await homeOf(profiles)]
  const times = await repeated(3, async () => {
    const { stdout } = await promisify(execFile)(process.execPath, [...process.execArgv, ...args])
    const { ms = NaN, inCourse, inProfile } = JSON.parse(stdout) as Record<string, number>
    const { length } = course.entries
    if (inCourse !== courses * length || inProfile !== profiles * length)
      throw new Error(`Not all of the course and the profile was read: ${stdout}`)
    return ms
  })
  return median(times)
}

function suffixes(copies: number): string[] {
  return Array.from({ length: copies }, (_, copy) => (copy === 0 ? '' : `-copy${copy}`))
}

/** The course so many times over. Each copy's lessons build on those of the same copy. */
function courseOf(copies: number): string {
  const folder = scratchFolder()
  const chapters = suffixes(copies).flatMap((suffix) =>
    course.chapters.map((chapter) => {
      const copy = path.join(folder, chapter.id + suffix)
      mkdirSync(copy)
      const glossary = path.join(chapter.folder, 'glossary.md')
      if (existsSync(glossary)) cpSync(glossary, path.join(copy, 'glossary.md'))
      const lessons = chapter.lessonFolders.map((lessonFolder) => {
        const file = path.join(copy, lessonFolder.id + suffix, 'lesson.md')
        cpSync(lessonFolder.folder, path.dirname(file), { recursive: true })
        const renamed = (ids: string): string => ids.replace(/[\w-]+/g, `$&${suffix}`)
        writeFileSync(file, readFileSync(file, 'utf8').replace(/(?<=^buildsOn:).*/m, renamed))
        return lessonFolder.id + suffix
      })
      const frontMatter = JSON.stringify({ title: chapter.title, lessons })
      writeFileSync(path.join(copy, 'chapter.md'), `---\n${frontMatter}\n---\nA chapter.\n`)
      return chapter.id + suffix
    }),
  )
  writeFileSync(path.join(folder, 'course.yaml'), JSON.stringify({ format: '1', chapters }))
  return folder
}

/** Its learner has finished the course so many times over, with three attempts at each exercise. */
async function homeOf(copies: number): Promise<string> {
  const at = new Date().toISOString()
  const lessons = course.entries.flatMap(({ id, scala: [scala] }) => {
    const code = course.solution(id)
    const attempts = [false, false, true].map((passed) => ({ scala, code, passed, failed: [], at }))
    const done: LessonProgress = {
      drafts: { [scala]: { code, at } },
      predictions: {},
      hintsSeen: 1,
      attempts,
      doneAt: at,
    }
    return suffixes(copies).map((suffix) => [id + suffix, done] as const)
  })
  const home = await homeAt({ lesson: lessons[0]?.[0] ?? '', scala: '3' })
  const stored = JSON.parse(readFileSync(profilePath(home), 'utf8')) as object
  writeFileSync(
    profilePath(home),
    JSON.stringify({ ...stored, lessons: Object.fromEntries(lessons) }),
  )
  return home
}
