import { createResource, createSignal, For, onMount, Show, untrack, type JSX } from 'solid-js'
import type { LessonWork } from '../../../main/api/types'
import { messageOf, useTutor } from '../../app/tutor'
import { dayInWords } from '../../assignment/assignments'
import { Dialog } from '../../controls/Dialog'
import { Icon } from '../../controls/Icon'
import { Inline } from '../../text/Inline'
import { Listing } from './Listing'
import { effort, standings } from './standings'
import type { ShownReport } from './state'

/** A learner, by name, and perhaps the lesson to look at first. */
export interface WorkSelection {
  learner: string
  lesson?: string
}

export function WorkDialog(props: {
  shown: ShownReport
  focus: WorkSelection
  onClose(): void
}): JSX.Element {
  const { api } = useTutor()
  const { shown, focus } = untrack(() => ({ ...props }))
  const learner = shown.report.learners.find(({ name }) => name === focus.learner)
  const [work] = createResource(() =>
    api.call('learnerWork', { ...shown.request, learner: focus.learner }),
  )
  return (
    <Dialog title={focus.learner} class="learner-work" onClose={() => props.onClose()}>
      <p class="muted report-aside">
        {learner?.predictions.right} of {learner?.predictions.made} predictions right.{' '}
        {learner?.lastActive && `Last active ${dayInWords(learner.lastActive)}. `}
        From {learner?.files.join(', ')}.
      </p>
      <Show
        when={work.state === 'ready'}
        fallback={<p role="status">{work.error ? messageOf(work.error) : 'Loading'}</p>}
      >
        <div>
          <For each={work()} fallback={<p>This learner has started none of these lessons.</p>}>
            {(one) => <Work work={one} focus={focus.lesson} />}
          </For>
        </div>
      </Show>
    </Dialog>
  )
}

function Work(props: { work: LessonWork; focus?: string }): JSX.Element {
  const { work, focus } = untrack(() => ({ ...props }))
  const isFocus = work.lesson.id === focus
  const openAtFirst = focus === undefined ? work.standing === 'stuck' : isFocus
  const [open, setOpen] = createSignal(openAtFirst)
  let summary!: HTMLElement
  onMount(() => {
    if (!isFocus) return
    summary.focus()
    summary.scrollIntoView()
  })
  return (
    <details open={openAtFirst} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary ref={summary}>
        <Icon name="chevron" />
        <span>
          <Inline text={work.lesson.title} />
        </span>
        <b data-standing={work.standing}>{standings[work.standing].words}</b>
      </summary>
      <Show when={open()}>
        <p class="muted report-aside">
          {work.doneOn && `Done ${dayInWords(work.doneOn)}. `}
          {effort(work)}.
          <For each={work.wrongPredictions}>{(choice) => ` Wrongly predicted “${choice}”.`}</For>
        </p>
        <For each={work.code}>
          {({ kind, scala, code, fault }) => (
            <Listing code={code}>
              {kind}, Scala {scala}. <Inline text={fault ?? ''} />
            </Listing>
          )}
        </For>
      </Show>
    </details>
  )
}
