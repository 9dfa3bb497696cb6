import { createEffect, createMemo, createSignal, on, Show, untrack, type JSX } from 'solid-js'
import type { CodeError, Exercise, LessonPage, ScalaVersion } from '../../main/api/types'
import { foldEchoes } from '../../main/shared/echoes'
import { passedAt } from '../../main/shared/progress/exercises'
import { createResizeObserver } from '../app/lifetime'
import { useTutor } from '../app/tutor'
import { AskTheTeacher } from '../class/AskTheTeacher'
import { offer } from '../commands/offers'
import { keysOf } from '../commands/table'
import { Icon } from '../controls/Icon'
import { EarlierVersions } from '../profiles/EarlierVersions'
import { Prose } from '../text/Prose'
import { createBench, type Bench } from '../workbench/createBench'
import { Workbench } from '../workbench/Workbench'
import { Checks, Verdict } from './Checks'
import { createGrader } from './createGrader'
import { Hints } from './Hints'
import { ModelAnswer } from './ModelAnswer'
import { MorePractice } from './MorePractice'
import { WorkedSolution } from './WorkedSolution'

/** One exercise: its task, its editor and its result, together on one screen. */
export function ExerciseDesk(props: {
  page: LessonPage
  exercise: Exercise
  /** In a project: the learner's answer to the step before, which takes the starter's place. */
  carried?: string
  onVersion(scala: ScalaVersion): void
  onChoose(exercise: string): void
}): JSX.Element {
  const { page, exercise, carried } = untrack(() => ({ ...props }))
  const { api, learner, classroom } = useTutor()
  const place = { lesson: page.id, scala: page.version, exercise: exercise.id }
  const starter = { ...exercise.starter, code: carried ?? exercise.starter.code }
  const isPassed = (): boolean => passedAt(learner.workIn(place)) !== undefined
  const hintsSeen = (): number => Math.min(learner.workIn(place).hintsSeen, exercise.hints.length)
  const hintsLeft = (): boolean => hintsSeen() < exercise.hints.length
  const [showsSolution, setShowsSolution] = createSignal(false)

  const bench = createBench(api, {
    label: 'Your answer',
    original: starter,
    uncached: carried !== undefined,
    draft: untrack(() => learner.workIn(place).drafts[page.version]?.code),
    // A fix may be the very answer, so it comes only after all other help.
    showsFixes: () => isPassed() || (hintsSeen() > 0 && !hintsLeft()),
    onDiscard(code) {
      // Deleting the last character also discards everything.
      if (code.trim().length > 1 && code !== starter.code) learner.keepDraft(place, code)
    },
  })
  const grader = createGrader(learner, place, bench.snippet)
  // On every edit, so that leaving has nothing left to save. The main process batches the writes.
  createEffect(on(bench.editor.code, (code) => learner.saveDraft(place, code), { defer: true }))

  classroom.show(() => ({ ...place, code: bench.editor.code(), error: standingError(bench) }))

  const solvedNow = createMemo((before: boolean) => before || !!grader.grade()?.passed, false)

  let verdict!: HTMLDivElement
  async function submit(): Promise<void> {
    await grader.submit()
    if (!grader.stale()) verdict.scrollIntoView({ block: 'nearest' })
  }
  offer({ submit: { run: () => void submit() } })

  let grading!: HTMLDivElement
  function help(): void {
    if (!hintsLeft()) return void setShowsSolution(!showsSolution())
    learner.seeHints(place, hintsSeen() + 1)
    grading.querySelector('.hints > :last-child')?.scrollIntoView({ block: 'nearest' })
  }

  let task!: HTMLDivElement
  const [taskHeight, setTaskHeight] = createSignal(0)
  createResizeObserver(
    () => task,
    () => setTaskHeight(task.offsetHeight),
  )

  return (
    <>
      <div ref={task} class="task">
        <Prose html={exercise.task} />
      </div>
      <div class="desk" style={{ '--task-height': `${taskHeight()}px` }}>
        <Workbench
          bench={bench}
          lesson={page.id}
          switches={exercise.switches}
          versions={page.scala}
          onVersion={props.onVersion}
          givenOpen
        />
        <div ref={grading} class="grading">
          <div class="grading-actions">
            <button
              class="button"
              aria-expanded={hintsLeft() ? undefined : showsSolution()}
              onClick={help}
            >
              <Icon name="hint" />
              {hintsLeft()
                ? `Hint ${hintsSeen() + 1} of ${exercise.hints.length}`
                : 'Worked solution'}
            </button>
            <button
              class="button primary"
              title={keysOf('submit')}
              aria-disabled={grader.grading()}
              onClick={() => void submit()}
            >
              <Icon name={grader.grading() ? 'spinner' : 'tick'} />
              Submit
            </button>
          </div>
          <AskTheTeacher />
          <div class="grading-results" role="group" aria-label="Result and hints" tabindex="0">
            <div
              ref={verdict}
              class="verdict-slot"
              classList={{ dimmed: grader.stale() }}
              role="status"
            >
              <Show when={!grader.grading() && grader.grade()}>
                {(grade) => <Verdict grade={grade()} />}
              </Show>
            </div>
            <Show when={isPassed()}>
              <MorePractice page={page} after={exercise.id} passed onChoose={props.onChoose} />
            </Show>
            <div classList={{ dimmed: grader.stale() || grader.grading() }}>
              <h3 class="eyebrow">Checks</h3>
              <Checks names={exercise.checks} grade={grader.grade()} />
            </div>
            <Hints hints={exercise.hints.slice(0, hintsSeen())} />
          </div>
        </div>
      </div>
      <Show when={showsSolution()}>
        <WorkedSolution place={place} starter={exercise.starter.code}>
          <MorePractice page={page} after={exercise.id} onChoose={props.onChoose} />
        </WorkedSolution>
      </Show>
      <Show when={isPassed()}>
        <ModelAnswer place={place} code={bench.editor.code()} open={solvedNow()} />
      </Show>
      <EarlierVersions place={place} editor={bench.editor} />
    </>
  )
}

/** The first error. That of the untouched starter gets no cause, so the board does not count it. */
function standingError({ checker, editor, original }: Bench): CodeError | undefined {
  const found = foldEchoes(checker.feedback()?.diagnostics ?? []).find(
    ({ diagnostic }) => diagnostic.severity === 'error',
  )
  if (!found || checker.pending()) return undefined
  const { line, message, plain, kind, cause = kind } = found.diagnostic
  return { line, message, plain, cause: editor.code() === original.code ? undefined : cause }
}
