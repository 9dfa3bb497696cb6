import { createSignal, type Accessor } from 'solid-js'
import type { ClassReport, Input, ReportRequest } from '../../../main/api/types'
import type { Tutor } from '../../app/tutor'
import { pickUnread } from '../../files/pick'
import { count } from '../../text/count'
import { lasting } from '../lasting'
import { createTask, type Task } from '../Outcome'
import { sendExports } from './send'

/** A report with the request that it answers, so that what is saved is what is shown. */
export interface Shown {
  request: Input<'classReport'>
  report: ClassReport
}

export interface ReportState {
  shown: Accessor<Shown | undefined>
  task: Task
  /** Adds to the exports that are open, if any are. */
  open(pick: 'folder' | 'files'): void
  change(changes: ReportRequest): void
  close(): void
}

export const useReport = lasting(createReportState)

function createReportState({ api, report: tell }: Tutor): ReportState {
  const [shown, setShown] = createSignal<Shown>()
  const task = createTask()
  const fresh = (): Shown['request'] => ({ pile: crypto.randomUUID() })
  let wanted = fresh()

  async function refresh(): Promise<ClassReport> {
    const request = wanted
    const report = await api.call('classReport', request)
    if (request === wanted) setShown({ request, report })
    return report
  }

  return {
    shown,
    task,
    open: (pick) =>
      task.run(async (say) => {
        const picked = await pickUnread({ endings: ['.json'], pick })
        // macOS leaves a hidden twin of each file on a USB stick.
        const files = picked.filter((file) => !/\/\./.test(file.webkitRelativePath))
        if (files.length === 0)
          return pick === 'folder' ? Promise.reject(new Error(noneChosen)) : undefined
        say(`Reading ${count(files.length, 'file')}`)
        await sendExports(api, wanted.pile, files, (sent) => {
          if (sent % 50 === 0) say(`Reading ${count(files.length, 'file')}: ${sent} done`)
        })
        const { learners, files: read, refused } = await refresh()
        const lack = refused.length > 0 ? ` Left out: ${count(refused.length, 'file')}.` : ''
        return `${count(learners.length, 'learner')} from ${count(read, 'file')}.${lack}`
      }),
    change(changes) {
      wanted = { ...wanted, ...changes }
      refresh().catch((error: unknown) => tell('The report was not changed.', error))
    },
    close() {
      if (task.busy()) return
      api.call('dropExports', wanted).catch((error) => tell('The report was not closed.', error))
      wanted = fresh()
      setShown(undefined)
      task.clear()
    },
  }
}

const noneChosen = 'No exports were chosen. They are files that end in .json.'
