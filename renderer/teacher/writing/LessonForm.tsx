import { createEffect, createSignal, For, Show, untrack, type JSX } from 'solid-js'
import type { WrittenLesson, WrittenPart, WrittenProof } from '../../../main/api/types'
import { scalaVersions } from '../../../main/shared/snippet'
import { runAfterDelay } from '../../app/lifetime'
import { messageOf, useTutor } from '../../app/tutor'
import { Icon } from '../../controls/Icon'
import { VersionSwitch } from '../../controls/VersionSwitch'
import { count } from '../../../main/shared/words'
import { blankExercise, blankPart } from './blanks'
import { ExerciseForm } from './ExerciseForm'
import { Problems, TextField } from './Fields'
import { PartForm, type EditPack } from './PartForm'

/** Proving runs code, so it waits for a pause in the typing. */
const typingPauseMs = 700

const partNames: Record<WrittenPart['kind'], string> = {
  text: 'Text',
  example: 'Example',
  prediction: 'Prediction',
}

export function LessonForm(props: {
  lesson: WrittenLesson
  edit: EditPack
  /** Asks before something is removed. */
  remove(what: string, change: () => unknown): void
}): JSX.Element {
  const { lesson, edit, remove } = untrack(() => ({ ...props }))
  const { proof, pending } = createProof(lesson)
  const move = (from: number, to: number): void =>
    edit(() => lesson.parts.splice(to, 0, ...lesson.parts.splice(from, 1)))
  const left = (): number => proof()?.problems.length ?? 0

  return (
    <div class="written-lesson">
      <p class="written-proof" role="status" data-proved={!pending() && left() === 0}>
        <Icon name={pending() ? 'spinner' : left() > 0 ? 'warning' : 'done'} />
        {pending()
          ? 'The compiler is proving the lesson…'
          : left() > 0
            ? `Not proved yet: ${count(left(), 'thing')} to do.`
            : 'The compiler has proved this lesson.'}
      </p>
      <TextField
        label="Title of the lesson"
        value={lesson.title}
        onChange={(text) => edit(() => (lesson.title = text))}
      />
      <VersionSwitch
        label="Scala version of the lesson"
        versions={scalaVersions}
        current={lesson.scala}
        onChange={(scala) => edit(() => (lesson.scala = scala))}
      />
      <For each={lesson.parts}>
        {(part, index) => (
          <section class="written-part" aria-label={`Part ${index() + 1}: ${partNames[part.kind]}`}>
            <div class="section-head">
              <h2 class="eyebrow">{partNames[part.kind]}</h2>
              <Show when={index() > 0}>
                <button class="tool" onClick={() => move(index(), index() - 1)}>
                  Move up
                </button>
              </Show>
              <button
                class="tool"
                onClick={() => remove(`this ${part.kind}`, () => lesson.parts.splice(index(), 1))}
              >
                Remove…
              </button>
            </div>
            <PartForm
              part={part}
              scala={lesson.scala}
              answer={pending() ? undefined : proof()?.answers[part.id]}
              edit={edit}
            />
            <Problems of={proof()?.problems} at={part.id} />
          </section>
        )}
      </For>
      <div class="teacher-row">
        <For each={['text', 'example', 'prediction'] as const}>
          {(kind) => (
            <button class="button" onClick={() => edit(() => lesson.parts.push(blankPart(kind)))}>
              Add {{ text: 'text', example: 'an example', prediction: 'a prediction' }[kind]}
            </button>
          )}
        </For>
        <Show when={!lesson.exercise}>
          <button class="button" onClick={() => edit(() => (lesson.exercise = blankExercise()))}>
            Add an exercise
          </button>
        </Show>
      </div>
      <Show when={lesson.exercise} keyed>
        {(exercise) => (
          <section class="written-part" aria-label="Exercise">
            <div class="section-head">
              <h2 class="eyebrow">Exercise</h2>
              <button
                class="tool"
                onClick={() => remove('the exercise', () => (lesson.exercise = undefined))}
              >
                Remove…
              </button>
            </div>
            <ExerciseForm exercise={exercise} scala={lesson.scala} edit={edit} />
            <Problems of={proof()?.problems} at="exercise" />
          </section>
        )}
      </Show>
      <TextField
        label="Takeaway, in one sentence"
        rows={1}
        value={lesson.takeaway}
        onChange={(text) => edit(() => (lesson.takeaway = text))}
      />
      <Problems of={proof()?.problems} at="lesson" />
    </div>
  )
}

function createProof(lesson: WrittenLesson): {
  proof(): WrittenProof | undefined
  pending(): boolean
} {
  const { api } = useTutor()
  const [proof, setProof] = createSignal<WrittenProof>()
  const [pending, setPending] = createSignal(true)
  createEffect(() => {
    const now = JSON.parse(JSON.stringify(lesson)) as WrittenLesson
    const failed = (error: unknown): WrittenProof => ({
      problems: [{ at: 'lesson', message: messageOf(error) }],
      answers: {},
    })
    setPending(true)
    runAfterDelay(typingPauseMs, async (signal) => {
      const found = await api.call('proveWrittenLesson', now, { signal }).catch(failed)
      if (signal.aborted) return
      setProof(found)
      setPending(false)
    })
  })
  return { proof, pending }
}
