// Works out which exports belong to the same learner.
import type { Export } from '../../progress/export'
import { idsOf, withoutNumber } from '../../progress/identity'
import { mergeProgress } from '../../progress/merge'
import type { LessonProgress, Progress } from '../../shared/progress/records'
import { count } from '../../shared/words'
import { listedBriefly } from '../words'
import { groupBy } from '../groups'
import type { IdentityNote, IdentityOverrides } from './report'

export interface ExportFile extends Export {
  file: string
}

export interface MergedLearner {
  name: string
  id: string
  files: string[]
  lessons: Map<string, LessonProgress>
  practice: NonNullable<Progress['practice']>
}

/** One learner's exports, the latest first. */
type ExportGroup = [ExportFile, ...ExportFile[]]

/**
 * Exports are of one learner if they share an id, and either a name or some work. The id is not
 * enough, because a lab's computers may all be copies of one that already had a profile.
 */
export function groupExportsByLearner(
  exports: ExportFile[],
  overrides: IdentityOverrides,
): { members: MergedLearner[]; notes: IdentityNote[] } {
  const groups = groupExports(underOwnNames(exports), overrides)
  const namesakes = groupBy(groups, ([latest]) => [keyOf(latest)])
  const members = groups.map((files) => {
    const { lessons, practice = {} } = mergeWork(files)
    return {
      name: uniqueName(files, namesakes.get(keyOf(files[0])) ?? []),
      id: files[0].learner.id,
      files: files.map(({ file }) => file),
      lessons: new Map(Object.entries(lessons)),
      practice,
    }
  })
  const { compare } = new Intl.Collator('en', { numeric: true })
  members.sort((a, b) => compare(a.name, b.name))
  return { members, notes: notesOn(groups, namesakes, overrides) }
}

/** The same for names that differ only in case, spacing or how an accent is encoded. */
export function nameKey(name: string): string {
  return toOneLine(name).normalize('NFKC').toLowerCase()
}

/**
 * An earlier release exported a namesake with the number that an import had added, as in
 * "Sam Lee (2)". That is no new name if the same profile was also exported without it.
 */
function underOwnNames(exports: ExportFile[]): ExportFile[] {
  const keysOf = ({ learner }: ExportFile, name: string): string[] =>
    idsOf(learner).map((id) => JSON.stringify([id, nameKey(name)]))
  const known = new Set(exports.flatMap((one) => keysOf(one, one.learner.name)))
  return exports.map((one) => {
    const name = withoutNumber(one.learner.name)
    const isNumbered = name !== one.learner.name && keysOf(one, name).some((key) => known.has(key))
    return isNumbered ? { ...one, learner: { ...one.learner, name } } : one
  })
}

function groupExports(
  exports: ExportFile[],
  { same = [], apart = [] }: IdentityOverrides,
): ExportGroup[] {
  const leaders = new Map<ExportFile, ExportFile>()
  const leaderOf = (one: ExportFile): ExportFile => {
    let leader = one
    for (let next = leaders.get(one); next; next = leaders.get(next)) leader = next
    return leader
  }
  const join = ([first, ...others]: ExportFile[]): void => {
    for (const other of others)
      if (first && leaderOf(other) !== leaderOf(first))
        leaders.set(leaderOf(other), leaderOf(first))
  }

  for (const name of same) join(exports.filter((one) => keyOf(one) === nameKey(name)))
  const keptApart = new Set(apart.map(nameKey))
  for (const sharing of groupBy(exports, ({ learner }) => idsOf(learner)).values()) {
    const byName = groupBy(sharing, (one) => [keyOf(one)])
    byName.forEach(join)
    const joinable = sharing.filter((one) => !keptApart.has(keyOf(one)))
    if (byName.size === 1) continue
    // Work that three or more names share came from a cloned computer, so it identifies nobody.
    for (const alike of groupBy(joinable, workTimestamps).values())
      if (new Set(alike.map(keyOf)).size < 3) join(alike)
  }
  const latestFirst = [...exports].sort(
    (a, b) => Date.parse(b.exportedAt) - Date.parse(a.exportedAt) || a.file.localeCompare(b.file),
  )
  return [...groupBy(latestFirst, (one) => [leaderOf(one)]).values()]
}

/** The results of earlier merges, by their two parts. They last as long as the exports do. */
const merges = new WeakMap<Progress, WeakMap<Progress, Progress>>()

/**
 * Merges the exports' work, as if they had all been imported into one profile. It starts with the
 * oldest, so that a new export costs one merge, and another report on the same exports costs none.
 */
function mergeWork(files: ExportGroup): Progress {
  return files
    .map(({ progress }) => progress)
    .reduceRight((earlier, later) => {
      const withEarlier = merges.get(earlier) ?? new WeakMap<Progress, Progress>()
      const merged = withEarlier.get(later) ?? mergeProgress(later, earlier)
      merges.set(earlier, withEarlier.set(later, merged))
      return merged
    })
}

/** The exact time of each piece of work. Two people do not share one by chance. */
function workTimestamps({ progress }: ExportFile): string[] {
  return Object.entries(progress.lessons).flatMap(([id, { predictions, attempts, drafts }]) =>
    [...Object.values(predictions), ...attempts, ...Object.values(drafts)].map(
      ({ at }) => `${id} ${at}`,
    ),
  )
}

function uniqueName(files: ExportGroup, namesakes: ExportGroup[]): string {
  if (namesakes.length < 2) return nameOf(files[0])
  const start = ([{ learner }]: ExportGroup): string => toOneLine(learner.id).slice(0, 8)
  const clashes = namesakes.some((other) => other !== files && start(other) === start(files))
  return `${nameOf(files[0])} (${clashes ? toOneLine(files[0].learner.id) : start(files)})`
}

function notesOn(
  groups: ExportGroup[],
  namesakes: Map<string, ExportGroup[]>,
  { same = [] }: IdentityOverrides,
): IdentityNote[] {
  const notes: IdentityNote[] = []
  const filesOf = (some: ExportFile[]): string => listedBriefly(some.map(({ file }) => file))
  const latestNames = (some: ExportGroup[]): string[] =>
    some.map(([latest]) => nameOf(latest)).sort()

  for (const sharing of namesakes.values()) {
    const [[first], second] = sharing as [ExportGroup, ExportGroup?]
    if (!second) continue
    notes.push({
      text:
        `${sharing.length} separate profiles are named ${nameOf(first)} (${filesOf(sharing.flat())}). ` +
        'They are listed separately, though one person may have started again on another computer.',
      otherwise: { ruling: 'same', name: nameOf(first) },
    })
  }
  for (const files of groups) {
    const name = nameOf(files[0])
    const names = [...groupBy(files, (one) => [keyOf(one)]).values()]
    if (names.length > 1)
      notes.push({
        text:
          `${listedBriefly(latestNames(names))} share a profile and some work (${filesOf(files)}). ` +
          `They are counted as one learner, under the latest name, ${name}.`,
        otherwise: { ruling: 'apart', name },
      })
    else if (files.length > 1 && same.some((ruled) => nameKey(ruled) === nameKey(name)))
      notes.push({ text: `All profiles named ${name} are counted as one learner, as you asked.` })
  }
  const copies = groupBy(groups, (files) => files.flatMap(({ learner }) => idsOf(learner)))
  for (const names of new Set(
    [...copies.values()]
      .filter((some) => some.length > 1)
      .map((some) => listedBriefly(latestNames(some))),
  ))
    notes.push({ text: `${names} have copies of one profile, and are listed separately.` })
  const repeated = groups.filter((files) => files.length > 1)
  if (repeated.length > 0)
    notes.push({
      text:
        `${count(repeated.length, 'learner')} appeared in more than one file: ${listedBriefly(latestNames(repeated))}. ` +
        'Each is counted once, with the work of all their files.',
    })
  return notes
}

function keyOf({ learner }: ExportFile): string {
  return nameKey(learner.name)
}

function nameOf({ learner }: ExportFile): string {
  return toOneLine(learner.name) || 'Unnamed'
}

/** On one line, and without marks that would reverse the text around it. */
export function toOneLine(name: string): string {
  return name.replace(/[\s\p{Cc}\p{Bidi_Control}]+/gu, ' ').trim()
}
