// Which exports are of one learner.
import type { Export } from '../../progress/export'
import { idsOf } from '../../progress/identity'
import { mergeProgress } from '../../progress/merge'
import type { LessonProgress } from '../../progress/progress'
import { count, listed } from '../words'
import { groupBy } from './groups'
import type { IdentityNote, Rulings } from './report'

export interface HandedIn extends Export {
  file: string
}

export interface Pupil {
  name: string
  id: string
  files: string[]
  lessons: Map<string, LessonProgress>
}

/** One learner's exports, the latest first. */
type Bundle = [HandedIn, ...HandedIn[]]

/**
 * Exports are of one learner if they share an id, and either a name or some work. The id is not
 * enough, because a lab's computers may all be copies of one that already had a profile.
 */
export function callRoll(
  exports: HandedIn[],
  rulings: Rulings,
): { pupils: Pupil[]; notes: IdentityNote[] } {
  const bundles = bundle(exports, rulings)
  const namesakes = groupBy(bundles, ([latest]) => [keyOf(latest)])
  const pupils = bundles.map((files) => ({
    name: label(files, namesakes.get(keyOf(files[0])) ?? []),
    id: files[0].learner.id,
    files: files.map(({ file }) => file),
    lessons: workIn(files),
  }))
  const { compare } = new Intl.Collator('en', { numeric: true })
  pupils.sort((a, b) => compare(a.name, b.name))
  return { pupils, notes: notesOn(bundles, namesakes, rulings) }
}

/** The same for names that differ only in case, spacing or how an accent is encoded. */
export function nameKey(name: string): string {
  return tidy(name).normalize('NFKC').toLowerCase()
}

function bundle(exports: HandedIn[], { same = [], apart = [] }: Rulings): Bundle[] {
  const leaders = new Map<HandedIn, HandedIn>()
  const leaderOf = (one: HandedIn): HandedIn => {
    let leader = one
    for (let next = leaders.get(one); next; next = leaders.get(next)) leader = next
    return leader
  }
  const join = ([first, ...others]: HandedIn[]): void => {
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
    // Work that three names share was on the computer that the others were cloned from.
    for (const alike of groupBy(joinable, tracesIn).values())
      if (new Set(alike.map(keyOf)).size < 3) join(alike)
  }
  const latestFirst = [...exports].sort(
    (a, b) => Date.parse(b.exportedAt) - Date.parse(a.exportedAt) || a.file.localeCompare(b.file),
  )
  return [...groupBy(latestFirst, (one) => [leaderOf(one)]).values()]
}

/** As if they had all been imported into one profile. */
function workIn(files: Bundle): Pupil['lessons'] {
  const merged = files.map(({ progress }) => progress).reduce((a, b) => mergeProgress(a, b))
  return new Map(Object.entries(merged.lessons))
}

/** Things done, to the millisecond. Two people do not share one by chance. */
function tracesIn({ progress }: HandedIn): string[] {
  return Object.entries(progress.lessons).flatMap(([id, { predictions, attempts, drafts }]) =>
    [...Object.values(predictions), ...attempts, ...Object.values(drafts)].map(
      ({ at }) => `${id} ${at}`,
    ),
  )
}

function label(files: Bundle, namesakes: Bundle[]): string {
  if (namesakes.length < 2) return nameOf(files[0])
  const start = ([{ learner }]: Bundle): string => tidy(learner.id).slice(0, 8)
  const clashes = namesakes.some((other) => other !== files && start(other) === start(files))
  return `${nameOf(files[0])} (${clashes ? tidy(files[0].learner.id) : start(files)})`
}

function notesOn(
  bundles: Bundle[],
  namesakes: Map<string, Bundle[]>,
  { same = [] }: Rulings,
): IdentityNote[] {
  const notes: IdentityNote[] = []
  const filesOf = (some: HandedIn[]): string => listed(some.map(({ file }) => file))
  const latestNames = (some: Bundle[]): string[] => some.map(([latest]) => nameOf(latest)).sort()

  for (const sharing of namesakes.values()) {
    const [[first], second] = sharing as [Bundle, Bundle?]
    if (!second) continue
    notes.push({
      text:
        `${sharing.length} separate profiles are named ${nameOf(first)} (${filesOf(sharing.flat())}). ` +
        'They are listed apart, though one person may have begun anew on another computer.',
      otherwise: { ruling: 'same', name: nameOf(first) },
    })
  }
  for (const files of bundles) {
    const name = nameOf(files[0])
    const names = [...groupBy(files, (one) => [keyOf(one)]).values()]
    if (names.length > 1)
      notes.push({
        text:
          `${listed(latestNames(names))} share a profile and some work (${filesOf(files)}). ` +
          `They are counted as one learner, under the latest name, ${name}.`,
        otherwise: { ruling: 'apart', name },
      })
    else if (files.length > 1 && same.some((ruled) => nameKey(ruled) === nameKey(name)))
      notes.push({ text: `All profiles named ${name} are counted as one learner, as you asked.` })
  }
  const copies = groupBy(bundles, (files) => files.flatMap(({ learner }) => idsOf(learner)))
  for (const names of new Set(
    [...copies.values()].filter((some) => some.length > 1).map((some) => listed(latestNames(some))),
  ))
    notes.push({ text: `${names} have copies of one profile, and are listed apart.` })
  const repeated = bundles.filter((files) => files.length > 1)
  if (repeated.length > 0)
    notes.push({
      text:
        `${count(repeated.length, 'learner')} came in more than one file: ${listed(latestNames(repeated))}. ` +
        'Each is counted once, with the work of all their files.',
    })
  return notes
}

function keyOf({ learner }: HandedIn): string {
  return nameKey(learner.name)
}

function nameOf({ learner }: HandedIn): string {
  return tidy(learner.name) || 'Unnamed'
}

/** On one line, and without marks that would reverse the text around it. */
function tidy(name: string): string {
  return name.replace(/[\s\p{Cc}\p{Bidi_Control}]+/gu, ' ').trim()
}
