import { createMemo, For, Show, type JSX } from 'solid-js'
import type { AssignmentDraft, Scope } from '../../main/api/types'
import { useTutor } from '../app/tutor'
import { pickAssignment } from '../assignment/assignments'
import { withoutBackticks } from '../text/backticks'
import { useRecentAssignments } from './assignments/recent'
import type { Task } from './createTask'

/** Chooses a chapter or an assignment. */
export function ScopeSelect(props: {
  scope: Scope | undefined
  onChange(scope: Scope | undefined): void
  /** The label of the option that selects everything. Without it, there is no such option. */
  everything?: string
  /** Assignments to offer besides those that the teacher has saved or opened. */
  offered?: AssignmentDraft[]
  task: Task
}): JSX.Element {
  const { api, course } = useTutor()
  const recentAssignments = useRecentAssignments()
  const assignments = createMemo(() => [
    ...new Map(
      [...(props.offered ?? []), ...recentAssignments.all()].map((one) => [one.id, one]),
    ).values(),
  ])
  const keyOf = (scope?: Scope): string => {
    if (!scope) return ''
    return 'chapter' in scope ? `chapter ${scope.chapter}` : `assignment ${scope.assignment.id}`
  }
  const scopes = (): Scope[] => [
    ...assignments().map((assignment) => ({ assignment })),
    ...course.chapters.map(({ id }) => ({ chapter: id })),
  ]
  const option = (scope: Scope | undefined, title: string): JSX.Element => (
    <option value={keyOf(scope)} selected={keyOf(scope) === keyOf(props.scope)}>
      {withoutBackticks(title)}
    </option>
  )

  async function open(): Promise<void> {
    const file = await pickAssignment(api)
    if (!file) return
    const assignment = await api.call('readAssignment', { file })
    recentAssignments.put(assignment)
    props.onChange({ assignment })
  }

  return (
    <div class="teacher-row">
      <label class="field scope">
        Lessons
        <select
          class="input"
          onChange={({ target }) =>
            props.onChange(scopes().find((scope) => keyOf(scope) === target.value))
          }
        >
          <Show when={props.everything}>{(title) => <>{option(undefined, title())}</>}</Show>
          <Show when={assignments().length > 0}>
            <optgroup label="Assignments">
              <For each={assignments()}>
                {(assignment) => option({ assignment }, assignment.title)}
              </For>
            </optgroup>
          </Show>
          <optgroup label="Chapters">
            <For each={course.chapters}>{({ id, title }) => option({ chapter: id }, title)}</For>
          </optgroup>
        </select>
      </label>
      <button class="button" onClick={() => props.task.run(open)}>
        From an assignment’s file…
      </button>
    </div>
  )
}
