import { ClassExports } from '../../main/classroom/report/class-exports'
import { parseExport, writeExport } from '../../main/progress/export'

export const at = (minute: number) => new Date(Date.UTC(2026, 2, 10, 12, minute)).toISOString()

/** Markup, and a formula for a spreadsheet. */
export const awkward = '=1+1 <img src=x onerror=alert(1)> "Zoë";'

export function work(parts = {}) {
  return { drafts: {}, predictions: {}, hintsSeen: 0, attempts: [], ...parts }
}

export function failure(code: string, minute: number, failed = ['Widens']) {
  return { scala: '2.13', code, passed: false, failed, at: at(minute) }
}

export function passed(code: string, minute: number, ...before: object[]) {
  const pass = { scala: '2.13', code, passed: true, failed: [], at: at(minute) }
  return work({ attempts: [...before, pass], doneAt: at(minute) })
}

/** An export's text. */
export function exported(name: string, lessons, { id = name, minute = 500, aliases = [] } = {}) {
  return writeExport({
    learner: { id, name, aliases },
    exportedAt: at(minute),
    progress: { lessons },
  })
}

export function classExportsOf(...texts: string[]) {
  const classExports = new ClassExports()
  texts.forEach((text, index) => classExports.add(`${index}.json`, () => parseExport(text)))
  return classExports
}
