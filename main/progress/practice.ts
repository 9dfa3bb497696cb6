// Records drills in a profile. Each computer writes only to a log of its own, so a merge can keep
// every count without asking a clock.
import { createHash, randomUUID } from 'node:crypto'
import { readFile } from 'node:fs/promises'
import { hostname } from 'node:os'
import path from 'node:path'
import { writeDurably } from '../files/durable'
import { localDay, now } from '../shared/progress/clock'
import { answersKept, practiceOf } from '../shared/progress/mastery'
import type { Change, DrillAnswer, PracticeLog } from '../shared/progress/records'

const daysKept = 40

export function answerDrill(
  skill: string,
  logId: string,
  { level, right }: Omit<DrillAnswer, 'at'>,
): Change {
  const answer = { level, right, at: now() }
  const day = localDay()
  return (progress) => {
    const logs = practiceOf(progress, skill)
    const log = logs[logId] ?? { answered: 0, right: 0, recent: [], days: [] }
    const changed = { ...logs, [logId]: withAnswer(log, answer, day) }
    progress.practice = { ...progress.practice, [skill]: changed }
  }
}

/** What leaves a full list is what was added first, whatever the clock said. */
function withAnswer(log: PracticeLog, answer: DrillAnswer, day: string): PracticeLog {
  const counted = <Tally extends { answered: number; right: number }>(tally: Tally): Tally => ({
    ...tally,
    answered: tally.answered + 1,
    right: tally.right + Number(answer.right),
  })
  const recent = [...log.recent, answer]
  const leaving = recent.filter(({ level }) => level === answer.level).slice(0, -answersKept)
  const today = log.days.find((tally) => tally.day === day) ?? { day, answered: 0, right: 0 }
  return {
    ...counted(log),
    recent: recent.filter((one) => !leaving.includes(one)),
    days: [...log.days.filter((tally) => tally !== today), counted(today)].slice(-daysKept),
  }
}

/**
 * The id of this profile's logs on this computer. The random part tells apart computers of one
 * name, and the name tells apart copies of one data folder.
 */
export async function logIdFor(home: string, profileKey: string): Promise<string> {
  const parts = [await folderId(path.join(home, 'folder-id')), hostname(), profileKey]
  return createHash('sha256').update(parts.join('\n')).digest('hex').slice(0, 12)
}

/** The same until the app quits, even if the disk cannot be written. */
const folderIds = new Map<string, Promise<string>>()

function folderId(file: string): Promise<string> {
  const id =
    folderIds.get(file) ??
    readFile(file, 'utf8').catch(async () => {
      const fresh = randomUUID()
      // The profile's own save tells the learner about a disk that cannot be written.
      await writeDurably(file, fresh).catch(() => undefined)
      return fresh
    })
  folderIds.set(file, id)
  return id
}
