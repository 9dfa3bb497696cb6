import { createSignal, For, Show, untrack, type JSX } from 'solid-js'
import { createStore, reconcile } from 'solid-js/store'
import type { Board, BoardLearner, ClassSummary } from '../../../main/api/types'
import { href } from '../../app/route'
import { messageOf, useTutor } from '../../app/tutor'
import { poll } from '../../class/poll'
import { Dialog } from '../../controls/Dialog'
import { Problem } from '../../controls/Problem'
import { saveText } from '../../files/save'
import { count } from '../../../main/shared/words'
import { useRecentAssignments } from '../assignments/recent'
import { createTask } from '../createTask'
import { Outcome } from '../Outcome'
import { useReport } from '../report/state'
import { CommonErrors } from './CommonErrors'
import { LearnerCode } from './LearnerCode'
import { SharedFiles } from './SharedFiles'
import { Tiles } from './Tiles'

/** One class, as it stands now. The children stand first among its tools. */
export function BoardView(props: { taught: ClassSummary; children: JSX.Element }): JSX.Element {
  const { id, ...taught } = untrack(() => props.taught)
  const { api, report: reportError } = useTutor()
  const report = useReport()
  const recentAssignments = useRecentAssignments()
  const task = createTask()
  const [board, setBoard] = createStore<Board>({
    id,
    ...taught,
    learners: [],
    queue: [],
    errors: [],
    shared: [],
  })
  const [opened, setOpened] = createSignal<string>()
  const learnerAt = (key?: string): BoardLearner | undefined =>
    board.learners.find((one) => one.key === key)
  const amount = (state: BoardLearner['state']): number =>
    board.learners.filter((one) => one.state === state).length

  // Elements are kept from one reading to the next, so the focus stays where it is.
  const refresh = (): Promise<void> =>
    api.call('classBoard', { id }).then(
      (read) => {
        for (const { assignment } of read.shared)
          if (assignment) recentAssignments.offer(structuredClone(assignment))
        setBoard(reconcile(read, { key: 'key', merge: true }))
      },
      (error: unknown) => setBoard('fault', messageOf(error)),
    )
  poll(refresh)

  function markHelped({ help }: BoardLearner): void {
    setOpened(undefined)
    // It is no task, so that the next learner can be marked while a slow folder takes this one.
    if (help)
      api
        .call('markHelped', { id, request: help.id })
        .then(refresh, (error) => reportError('The learner is still in the queue.', error))
  }

  async function saveKey(): Promise<string | void> {
    const { name, text } = await api.call('classKey', { id })
    if ((await saveText(name, text)) === 'not-saved') return
    return `Keep ${name} away from the class’s folder. Whoever has it can read the learners’ work.`
  }

  function openReport(): void {
    report.openClass(id)
    location.assign(href({ view: 'teacher', id: 'report' }))
  }

  return (
    <>
      <div class="teacher-row board-tools">
        {props.children}
        <button class="button" onClick={() => task.run(saveKey)}>
          Back up the key…
        </button>
        <button class="button" onClick={openReport}>
          Report
        </button>
        <p class="muted">
          Code <b class="class-code">{board.code}</b> · {count(board.learners.length, 'learner')},{' '}
          {amount('stuck')} stuck, {amount('away')} away
        </p>
      </div>
      <Problem
        text={board.fault && `${board.fault} The board shows what it last read. No work is lost.`}
      />
      <Outcome of={task} />
      <div class="board">
        <Show
          when={board.learners.length > 0}
          fallback={
            <p class="board-empty">
              Nobody has joined yet. Learners choose <b>Join a class</b> on their home page, and
              then the folder <code>{board.folder}</code>. They must see the code{' '}
              <b class="class-code">{board.code}</b>.
            </p>
          }
        >
          <Tiles board={board} onOpen={setOpened} />
        </Show>
        <div class="board-side">
          <section aria-label="Asking for help">
            <h2 class="eyebrow" aria-live="polite">
              Asking for help ({board.queue.length})
            </h2>
            <ol class="help-queue">
              <For each={board.queue.flatMap((key) => learnerAt(key) ?? [])}>
                {(learner) => (
                  <li>
                    <div class="section-head">
                      <button class="tool" onClick={() => setOpened(learner.key)}>
                        <bdi>{learner.name}</bdi>
                      </button>
                      <button
                        class="button"
                        aria-label={`Helped: ${learner.name}`}
                        onClick={() => markHelped(learner)}
                      >
                        Helped
                      </button>
                    </div>
                    <LearnerCode learner={learner} brief />
                  </li>
                )}
              </For>
            </ol>
          </section>
          <CommonErrors errors={board.errors} />
        </div>
      </div>
      <Show when={board.learners.length > 0}>
        <p class="muted board-folder">
          Learners join with the folder <code>{board.folder}</code>.
        </p>
      </Show>
      <SharedFiles board={board} onChange={refresh} />
      <Show when={learnerAt(opened())}>
        {(learner) => (
          <Dialog title={learner().name} class="learner-code" onClose={() => setOpened(undefined)}>
            <LearnerCode learner={learner()} />
            <Show when={learner().help}>
              <div class="dialog-actions">
                <button class="button primary" onClick={() => markHelped(learner())}>
                  Helped
                </button>
              </div>
            </Show>
          </Dialog>
        )}
      </Show>
    </>
  )
}
