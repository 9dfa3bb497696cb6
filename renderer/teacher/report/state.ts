import { createEffect, createSignal, type Accessor } from 'solid-js'
import type { ClassReport, Input, ReportRequest } from '../../../main/api/types'
import { isSameJson } from '../../app/json'
import type { Tutor } from '../../app/tutor'
import { pickUnread } from '../../files/pick'
import { count } from '../../../main/shared/words'
import { useRecentAssignments } from '../assignments/recent'
import { createTask, type Task } from '../createTask'
import { keepAcrossPages } from '../keepAcrossPages'
import { keepThroughReload } from '../keepThroughReload'
import { sendExports } from './send'

/** A report with the request that it answers, so that what is saved is what is shown. */
export interface ShownReport {
  request: Input<'classReport'>
  report: ClassReport
}

export interface ReportState {
  shown: Accessor<ShownReport | undefined>
  task: Task
  /** Adds to the exports that are open, if any are. */
  open(pick: 'folder' | 'files'): void
  /** Reports on what a class has handed in, in place of any other report. */
  openClass(id: string): void
  change(changes: ReportRequest): void
  close(): void
}

export const useReport = keepAcrossPages(createReportState)

function createReportState(tutor: Tutor): ReportState {
  const { api, report: reportError } = tutor
  const recentAssignments = useRecentAssignments(tutor)
  const [shown, setShown] = createSignal<ShownReport>()
  const task = createTask()
  const fresh = (): ShownReport['request'] => ({ pile: crypto.randomUUID() })
  // The exports stay open in the main process, so the request is enough to show the report again.
  const [kept, setKept] = keepThroughReload<ShownReport['request'] | null>(tutor, 'report', null)
  let wanted = kept() ?? fresh()

  async function refresh(): Promise<ClassReport> {
    const request = wanted
    const report = await api.call('classReport', request)
    if (request === wanted) {
      setKept(request)
      setShown({ request, report })
    }
    return report
  }

  function change(changes: ReportRequest): void {
    wanted = { ...wanted, ...changes }
    refresh().catch((error: unknown) => reportError('The report was not changed.', error))
  }

  function close(): void {
    if (task.busy()) return
    api
      .call('dropExports', wanted)
      .catch((error) => reportError('The report was not closed.', error))
    wanted = fresh()
    setKept(null)
    setShown(undefined)
    task.clear()
  }

  if (kept())
    task.run(async (say) => {
      say('Opening the report again')
      setKept(null)
      await refresh()
    })

  createEffect(() => {
    const offered = shown()?.report.assignments
    const scope = offered && recentAssignments.upToDate(wanted.scope, offered)
    if (scope && !isSameJson(scope, wanted.scope)) change({ scope })
  })

  return {
    shown,
    task,
    open: (pick) =>
      task.run(async (say) => {
        const picked = await pickUnread({ endings: ['.json'], pick })
        if (picked.length === 0) return
        const files = pick === 'folder' ? picked.filter(isVisible) : picked
        if (files.length === 0) throw new Error('That folder has no file that ends in .json.')
        say(`Reading ${count(files.length, 'file')}`)
        await sendExports(api, wanted.pile, files, (sent) => {
          if (sent % 50 === 0) say(`Reading ${count(files.length, 'file')}: ${sent} done`)
        })
        return summaryOf(await refresh())
      }),
    openClass(id) {
      close()
      task.run(async (say) => {
        say('Reading the class’s work')
        await api.call('addClassWork', { pile: wanted.pile, id })
        return summaryOf(await refresh())
      })
    },
    change,
    close,
  }
}

function summaryOf({ learners, files, refused }: ClassReport): string {
  const lack = refused.length > 0 ? ` Left out: ${count(refused.length, 'file')}.` : ''
  return `${count(learners.length, 'learner')} from ${count(files, 'file')}.${lack}`
}

/** Hidden files are skipped, since macOS leaves a hidden twin of each file on a USB stick. */
function isVisible({ webkitRelativePath: path }: File): boolean {
  return !path.includes('/.')
}
