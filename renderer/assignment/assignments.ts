import { createSignal } from 'solid-js'
import type { Api, Assignment, Progress, Taken, UserFile } from '../../main/api/types'
import { isSameJson } from '../app/json'
import { pickFiles } from '../files/pick'

/** The assignments in the learner's profile. */
export interface Assignments {
  /** The one due soonest comes first. */
  all(): Assignment[]
  take(file: UserFile): Promise<Taken>
  remove(id: string): Promise<void>
  /** Takes the profile's records, after some may have arrived from a class. */
  adopt(stored: Progress['assignments']): void
}

export function createAssignments(api: Api, stored: Progress['assignments'] = {}): Assignments {
  const listed = (records: Progress['assignments'] = {}): Assignment[] =>
    Object.entries(records).flatMap(([id, record]) => (record.removed ? [] : { ...record, id }))
  const [all, setAll] = createSignal(listed(stored), { equals: isSameJson })
  const others = (id: string): Assignment[] => all().filter((each) => each.id !== id)
  const dueOf = ({ due = '9999' }: Assignment): string => due
  return {
    all: () => all().toSorted((a, b) => dueOf(a).localeCompare(dueOf(b))),
    async take(file) {
      const taken = await api.call('takeAssignment', { file })
      setAll([...others(taken.id), { ...taken.record, id: taken.id }])
      return taken
    },
    adopt: (records) => void setAll(listed(records)),
    async remove(id) {
      await api.call('removeAssignment', { id })
      setAll(others(id))
    },
  }
}

/** Undefined if the user cancels. */
export async function pickAssignment(api: Api): Promise<UserFile | undefined> {
  return (await pickFiles(api, { endings: ['.json'], limit: 'text' }))[0]
}

/** Formats `2026-03-31` as "Tue, 31 Mar 2026". An invalid date is returned unchanged. */
export function dayInWords(day: string): string {
  const date = new Date(`${day}T00:00`)
  if (Number.isNaN(date.getTime())) return day
  return date.toLocaleDateString('en-GB', {
    weekday: 'short',
    day: 'numeric',
    month: 'short',
    year: 'numeric',
  })
}
