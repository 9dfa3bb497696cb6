import { createEffect, createSignal, For, Show, type JSX } from 'solid-js'
import type { AssignmentDraft, ClassSummary } from '../../../main/api/types'
import { longestAssignmentNote, longestTitle } from '../../../main/shared/limits'
import { useTutor } from '../../app/tutor'
import { pickAssignment } from '../../assignment/assignments'
import { ConfirmDialog } from '../../controls/ConfirmDialog'
import { saveText, type SaveOutcome } from '../../files/save'
import { createTask } from '../createTask'
import { useTaughtClasses } from '../live/classes'
import { Outcome } from '../Outcome'
import { ChosenLessons } from './ChosenLessons'
import { blank, useDraft } from './draft'
import { LessonPicker } from './LessonPicker'
import { QuizFields } from './QuizFields'
import { useRecentAssignments } from './recent'
import './assignments.css'

export function AssignmentsTab(): JSX.Element {
  const { api } = useTutor()
  const { draft, setDraft, saving, setSaving } = useDraft()
  const recentAssignments = useRecentAssignments()
  const classes = useTaughtClasses()
  const task = createTask()
  const [replacement, setReplacement] = createSignal<AssignmentDraft>()
  const others = (): AssignmentDraft[] =>
    recentAssignments.all().filter(({ id }) => id !== draft().id)
  let titleField!: HTMLInputElement
  let dueField!: HTMLInputElement
  // A date that does not exist has an empty value, and setting that again would erase what is typed.
  createEffect(() => {
    const due = draft().due ?? ''
    if (dueField.value !== due) dueField.value = due
  })

  function change(changes: Partial<AssignmentDraft>): void {
    setDraft({ ...draft(), ...changes })
    setSaving('not-saved')
    task.clear()
  }

  function replaceWith(next: AssignmentDraft): void {
    if (saving() !== 'saved' && replacement() !== next) return void setReplacement(next)
    setReplacement(undefined)
    dueField.value = ''
    setDraft({ ...next })
    setSaving('saved')
    task.clear()
    titleField.focus()
  }

  async function open(): Promise<void> {
    const file = await pickAssignment(api)
    if (!file) return
    const opened = await api.call('readAssignment', { file })
    recentAssignments.put(opened)
    replaceWith(opened)
  }

  /** Throws, and moves the focus there, if a field is wrong. */
  function checkedDraft(): AssignmentDraft {
    const chosen = draft()
    if (!chosen.title.trim()) {
      titleField.focus()
      throw new Error('Give the assignment a title.')
    }
    if (dueField.validity.badInput) {
      dueField.focus()
      throw new Error(
        'The due date is not complete, or there is no such day. Correct it, or clear it.',
      )
    }
    if (chosen.lessons.length === 0 && !chosen.quiz)
      throw new Error('Choose at least one lesson, or a skill for a quiz.')
    return chosen
  }

  function noteSaved(chosen: AssignmentDraft, id: string, outcome: SaveOutcome): void {
    recentAssignments.put({ ...chosen, id })
    if (draft() !== chosen) return
    setDraft({ ...chosen, id })
    setSaving(outcome)
  }

  async function give({ id, title }: ClassSummary): Promise<string> {
    const assignment = checkedDraft()
    noteSaved(assignment, await api.call('shareAssignment', { id, assignment }), 'saved')
    return `“${title}” has the assignment. It appears on each learner’s home page.`
  }

  async function save(id: string | undefined): Promise<string | void> {
    const chosen = checkedDraft()
    const made = await api.call('makeAssignment', { ...chosen, id })
    const outcome = await saveText(made.name, made.text)
    if (outcome === 'not-saved') return
    noteSaved(chosen, made.id, outcome)
    const next =
      outcome === 'saved'
        ? 'It is saved: hand out the file'
        : `Once it is saved, hand out ${made.name}`
    return `${next}. Learners open it from their home page.`
  }

  return (
    <>
      <div class="section-head teacher-intro">
        <p class="lead">Choose lessons, and give them to your class or hand them out as a file.</p>
        <div class="teacher-row">
          <button class="button" onClick={() => task.run(open)}>
            Open one to change…
          </button>
          <button class="button" onClick={() => replaceWith(blank)}>
            Start a new one
          </button>
        </div>
      </div>
      <Show when={others().length > 0}>
        <div class="teacher-row">
          <For each={others()}>
            {(other) => (
              <button class="tool" onClick={() => replaceWith(other)}>
                Back to “{other.title}”
              </button>
            )}
          </For>
        </div>
      </Show>
      <div class="assignment-fields">
        <label class="field">
          Title
          <input
            ref={titleField}
            class="input"
            maxLength={longestTitle}
            required
            value={draft().title}
            onInput={({ target }) => change({ title: target.value })}
          />
        </label>
        <label class="field">
          Due (optional)
          <input
            ref={dueField}
            class="input"
            type="date"
            max="9999-12-31"
            onChange={({ target }) => change({ due: target.value || undefined })}
          />
        </label>
        <label class="field">
          Note to the learners (optional)
          <textarea
            class="input"
            rows={2}
            maxLength={longestAssignmentNote}
            value={draft().note ?? ''}
            onInput={({ target }) => change({ note: target.value })}
          />
        </label>
      </div>
      <div class="assignment-panes">
        <LessonPicker chosen={draft().lessons} onChange={(lessons) => change({ lessons })} />
        <ChosenLessons chosen={draft().lessons} onChange={(lessons) => change({ lessons })} />
      </div>
      <QuizFields of={draft()} onChange={change} />
      <div class="teacher-row assignment-saving">
        <Show when={classes.current()}>
          {(taught) => (
            <button
              class="button primary"
              aria-disabled={task.busy()}
              onClick={() => task.run(() => give(taught()))}
            >
              {draft().id ? 'Give this version to' : 'Give to'} “{taught().title}”
            </button>
          )}
        </Show>
        <button
          class="button"
          classList={{ primary: !classes.current() }}
          onClick={() => task.run(() => save(draft().id))}
        >
          {draft().id ? 'Save the changes…' : 'Save the assignment…'}
        </button>
        <Show when={draft().id}>
          <button class="button" onClick={() => task.run(() => save(undefined))}>
            Save as a new assignment…
          </button>
          <p class="muted">
            Changes replace the version that a learner has. A new assignment is added next to it.
          </p>
        </Show>
      </div>
      <Outcome of={task} />
      <Show when={replacement()} keyed>
        {(next) => (
          <ConfirmDialog
            title="Discard your changes?"
            action="Discard"
            cancel="Keep editing"
            onConfirm={() => replaceWith(next)}
            onClose={() => setReplacement(undefined)}
          >
            {saving() === 'unknown'
              ? 'Your browser was given this assignment to save, but does not tell whether it did. Look for the file before you go on.'
              : 'The assignment on this page has changes that are not saved.'}
          </ConfirmDialog>
        )}
      </Show>
    </>
  )
}
