import path from 'node:path'
import * as z from 'zod'
import { firstExercise } from '../../shared/exercises'
import { scalaVersions, type ScalaVersion } from '../../typechecker/snippet'
import type { Entry } from '../lesson'
import { lessonLimits } from '../limits'
import type { Findings } from '../problems'
import { closest, perVersion, versionsNamed } from '../syntax/versions'
import { idPattern, idRule, readWithFrontMatter, reservedName } from './files'

const names = z.array(z.string().min(1))
const namesByVersion = z
  .union([names, z.partialRecord(z.enum(['2', ...scalaVersions]), names)], {
    error: 'write a list, or a list for each version, as in `{ 2.13: [a], 3: [b] }`',
  })
  .default([])
const version = z.enum(scalaVersions)
const flag = z
  .enum(['true', 'false'], 'write `true` or `false`')
  .transform((written) => written === 'true')
  .optional()
const exerciseId = z
  .string()
  .regex(idPattern, idRule)
  .refine((id) => !reservedName.test(id), 'Windows allows no folder with this name')
  .refine((id) => id !== firstExercise, 'this is the id of the first exercise, which is not listed')

export const longestName = 28
const levels = { '1': 1, '2': 2, '3': 3 } as const

const frontMatter = z.strictObject({
  title: z.string().trim().min(1),
  name: z
    .string()
    .trim()
    .min(1)
    .max(longestName, `write at most ${longestName} characters`)
    .refine((name) => !name.includes('`'), 'write plain text, without backticks')
    .optional(),
  level: z
    .enum(['1', '2', '3'], 'write 1 (first term), 2 (second year) or 3 (expert)')
    .transform((level) => levels[level])
    .optional(),
  minutes: z
    .string()
    .regex(/^[1-9]\d{0,2}$/, 'write a whole number from 1 to 999')
    .transform(Number)
    .optional(),
  history: flag,
  project: flag,
  exercise: flag,
  exercises: z
    .array(exerciseId, 'write a list of the folders in exercises/, as in `[second, third]`')
    .max(lessonLimits.exercises, `list at most ${lessonLimits.exercises} exercises`)
    .refine((ids) => new Set(ids).size === ids.length, 'an exercise is listed twice')
    .optional(),
  also: names.default([]),
  scala: z
    .tuple([version], version, { error: 'write a list of versions, as in `[2.13, 3]`' })
    .refine((versions) => new Set(versions).size === versions.length, 'a version is listed twice'),
  buildsOn: names.default([]),
  teaches: names.default([]),
  causes: names.optional(),
  options: namesByVersion,
  libraries: namesByVersion,
})

/** Reads the front matter of the lesson in `folder`, whose name is the lesson's id. */
export function readEntry(folder: string, chapter: string, findings: Findings): Entry | undefined {
  const parsed = readWithFrontMatter(path.join(folder, 'lesson.md'), frontMatter, findings)
  if (!parsed) return undefined
  const { placeOf } = parsed
  const { exercise, exercises, ...data } = parsed.data
  return {
    ...data,
    id: path.basename(folder),
    chapter,
    folder,
    furtherExercises: exercise === false ? undefined : exercises,
    ...(exercise === false && { withoutExercise: true }),
    options: listsByVersion(data.options),
    libraries: listsByVersion(data.libraries),
    placeOf,
  }
}

function listsByVersion(written: z.infer<typeof namesByVersion>): Record<ScalaVersion, string[]> {
  if (Array.isArray(written)) return perVersion(() => written)
  const variants = Object.entries(written).map(([name, list]) => ({
    versions: versionsNamed(name),
    list,
  }))
  return perVersion((scala) => closest(variants, scala)[0]?.list ?? [])
}
