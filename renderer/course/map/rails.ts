// Lays out "builds on" as lines beside a list, like the lines of a metro map.
import type { Chapter } from '../../../main/api/types'

export interface Stop {
  id: string
  buildsOn: string[]
}

/** A line that carries the stop `from` down to what builds on it. */
export interface Line {
  lane: number
  from: string
}

export interface RailRow {
  /** Where the row's own stop stands. */
  lane: number
  /** Lines that go past the stop, and on to the next row. */
  passing: Line[]
  /** Lines from above that reach the stop. One that is also passing branches here. */
  arriving: Line[]
  /** A line starts at the stop. */
  departs: boolean
}

/** One row for each stop. Only what comes earlier in the list gets a line. */
export function layRails(stops: readonly Stop[]): RailRow[] {
  const lanes: (string | undefined)[] = []
  return stops.map(({ id, buildsOn }, index) => {
    const later = stops.slice(index + 1)
    const isNeeded = (from: string): boolean => later.some((one) => one.buildsOn.includes(from))
    const above = lanes.flatMap((from, lane) => (from === undefined ? [] : [{ lane, from }]))
    const passing = above.filter(({ from }) => isNeeded(from))
    const arriving = above.filter(({ from }) => buildsOn.includes(from))
    const ending = arriving.filter((line) => !passing.includes(line))
    for (const { lane } of ending) lanes[lane] = undefined
    const lane = ending[0]?.lane ?? [...lanes, undefined].indexOf(undefined)
    const departs = isNeeded(id)
    lanes[lane] = departs ? id : undefined
    return { lane, passing, arriving, departs }
  })
}

/** A chapter builds on the earlier ones that its lessons do, less those that another implies. */
export function chapterStops(chapters: readonly Chapter[]): Stop[] {
  const ancestors = new Map<string, string[]>()
  return chapters.map(({ id, lessons }, index) => {
    const needed = new Set(lessons.flatMap(({ buildsOn }) => buildsOn))
    const direct = chapters
      .slice(0, index)
      .filter((earlier) => earlier.lessons.some((lesson) => needed.has(lesson.id)))
      .map((earlier) => earlier.id)
    const implied = new Set(direct.flatMap((one) => ancestors.get(one) ?? []))
    ancestors.set(id, [...direct, ...implied])
    return { id, buildsOn: direct.filter((one) => !implied.has(one)) }
  })
}
