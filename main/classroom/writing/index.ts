// Proves what a teacher writes in the app, in the same way as any pack.
import { Refusal } from '../../shared/refusal'
import type { PackFiles } from '../packs/files'
import { provePack, type ProofContext } from '../packs/proving'
import { missingPartsOf } from './gaps'
import { lessonFiles, packOf, type LessonFiles } from './lesson-files'
import type { WrittenLesson, WrittenPack } from './types'

/** Compiles and runs the lesson's code. Finished parts are tried even if others are unfinished. */
export async function proveWritten(
  lesson: WrittenLesson,
  context: ProofContext,
): Promise<LessonFiles> {
  const gaps = missingPartsOf(lesson)
  const ready = gaps.length > 0 ? { ...lesson, exercise: undefined } : lesson
  const made = await lessonFiles(ready, { ...context, scala: lesson.scala })
  const isGap = (at: string): boolean => gaps.some((gap) => gap.at === at)
  const early = [...gaps, ...made.problems.filter(({ at }) => !isGap(at))]
  if (early.length > 0) return { ...made, problems: early }
  const alone = packOf({ id: 'trial', title: 'Trial', version: 1 }, [[lesson.id, made.files]])
  const problems = (await provePack(alone, context)).problems.map(({ file, line, message }) => ({
    at: /(exercise\.md|\.scala)$/.test(file) ? 'exercise' : (made.origins[line - 1] ?? 'lesson'),
    message,
  }))
  return { ...made, problems }
}

/** Throws unless every lesson is proved. */
export async function filesOfWritten(pack: WrittenPack, context: ProofContext): Promise<PackFiles> {
  if (!pack.title.trim()) throw new Refusal('bad-input', 'Give the pack a title.')
  if (pack.lessons.length === 0) throw new Refusal('bad-input', 'The pack has no lesson yet.')
  const lessons: [string, LessonFiles['files']][] = []
  for (const [index, lesson] of pack.lessons.entries()) {
    const { files, problems } = await proveWritten(lesson, context)
    if (problems[0])
      throw new Refusal(
        'bad-input',
        `Lesson ${index + 1} is not proved yet. ${problems[0].message}`,
      )
    lessons.push([lesson.id, files])
  }
  return packOf(pack, lessons)
}
