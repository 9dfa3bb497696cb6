import { isDeepStrictEqual } from 'node:util'
import { messageOf } from '../../files/errors'
import type { Export } from '../../progress/export'
import type { LessonProgress } from '../../shared/progress/records'
import { refusalCode } from '../../shared/refusal'
import type { RefusedFile } from './report'
import type { ExportFile } from './roster'

/** Collects the exports of one class, and the files that could not be read. */
export class ClassExports {
  readonly exports: ExportFile[] = []
  readonly refused: RefusedFile[] = []
  private readonly texts = new Map<string, string>()
  private readonly bySource = new Map<string, ExportFile | RefusedFile>()

  /**
   * If `read` throws, the file is listed as refused, and the other files are still used. A file
   * with the same `source` as an earlier one takes its place.
   */
  add(file: string, read: () => Export, source: string = file): void {
    const [earlier, entry] = [this.bySource.get(source), this.entryFor(file, read)]
    // An unchanged file keeps its object, because merges are cached by the objects that they merge.
    if (earlier && isDeepStrictEqual({ ...earlier, file }, entry)) return
    for (const list of [this.exports, this.refused] as unknown[][])
      if (earlier && list.includes(earlier)) list.splice(list.indexOf(earlier), 1)
    this.bySource.set(source, entry)
    if ('progress' in entry) this.exports.push(entry)
    else this.refused.push(entry)
  }

  private entryFor(file: string, read: () => Export): ExportFile | RefusedFile {
    try {
      const { progress, ...heading } = read()
      const { lessons, assignments, practice } = progress
      for (const work of Object.values(lessons)) this.shareTexts(work)
      return { ...heading, file, progress: { lessons, assignments, practice } }
    } catch (error) {
      return { file, reason: messageOf(error), code: refusalCode(error) ?? 'damaged' }
    }
  }

  /**
   * Keeps one copy of each repeated string, since a class repeats check names, choices and much
   * code.
   */
  private shareTexts({ attempts, drafts, predictions }: LessonProgress): void {
    const shared = (text: string): string => {
      const known = this.texts.get(text)
      if (known === undefined) this.texts.set(text, text)
      return known ?? text
    }
    for (const attempt of attempts) {
      attempt.code = shared(attempt.code)
      attempt.failed = attempt.failed.map(shared)
      attempt.failedIds &&= attempt.failedIds.map(shared)
    }
    for (const draft of Object.values(drafts)) draft.code = shared(draft.code)
    for (const made of Object.values(predictions)) made.choice = shared(made.choice)
  }
}
