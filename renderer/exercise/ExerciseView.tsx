import { createEffect, createMemo, on, Show, untrack, type JSX } from 'solid-js'
import type { LessonPage, ScalaVersion } from '../../main/api/types'
import { useTutor } from '../app/tutor'
import { offer } from '../commands/offers'
import { keysOf } from '../commands/table'
import { Icon } from '../controls/Icon'
import { EarlierVersions } from '../profiles/EarlierVersions'
import { Prose } from '../text/Prose'
import { createBench } from '../workbench/createBench'
import { Workbench } from '../workbench/Workbench'
import { Checks, Verdict } from './Checks'
import { createGrader } from './createGrader'
import { Hints } from './Hints'
import { ModelAnswer } from './ModelAnswer'
import './exercise.css'

export function ExerciseView(props: {
  page: LessonPage
  onVersion(scala: ScalaVersion): void
}): JSX.Element {
  const { id, version, scala, exercise } = untrack(() => props.page)
  const { api, learner } = useTutor()
  const place = { lesson: id, scala: version }
  const hintsSeen = (): number => Math.min(learner.progressIn(id).hintsSeen, exercise.hints.length)
  const hintsLeft = (): boolean => hintsSeen() < exercise.hints.length

  const bench = createBench(api, {
    label: 'Your answer',
    original: exercise.starter,
    draft: untrack(() => learner.progressIn(id).drafts[version]?.code),
    // A fix may be the very answer, so it comes only after all other help.
    showsFixes: () => learner.standing(id) === 'done' || (hintsSeen() > 0 && !hintsLeft()),
    onDiscard(code) {
      // Deleting the last character also discards everything.
      if (code.trim().length > 1 && code !== exercise.starter.code) learner.keepDraft(place, code)
    },
  })
  const grader = createGrader(learner, place, bench.snippet)
  // On every edit, so that leaving has nothing left to save. The main process batches the writes.
  createEffect(on(bench.editor.code, (code) => learner.saveDraft(place, code), { defer: true }))

  const solvedNow = createMemo((before: boolean) => before || !!grader.grade()?.passed, false)

  let verdict!: HTMLDivElement
  async function submit(): Promise<void> {
    await grader.submit()
    if (grader.stale()) return
    // After a pass, the model answer under the verdict should show too.
    verdict.scrollIntoView({ block: grader.grade()?.passed ? 'center' : 'nearest' })
  }
  offer({ submit: { run: () => void submit() } })

  let section!: HTMLElement
  function openHint(): void {
    if (!hintsLeft()) return
    learner.seeHints(id, hintsSeen() + 1)
    section.querySelector('.hints > :last-child')?.scrollIntoView({ block: 'nearest' })
  }

  return (
    <section ref={section} class="exercise" aria-label="Exercise">
      <div class="section-head">
        <h2 tabindex="-1">Exercise</h2>
        <Show when={learner.standing(id) === 'done'}>
          <span class="badge">
            <Icon name="done" />
            Done
          </span>
        </Show>
      </div>
      <Prose html={exercise.task} />
      <Workbench
        bench={bench}
        lesson={id}
        switches={exercise.switches}
        versions={scala}
        onVersion={props.onVersion}
        givenOpen
      />
      <div class="grading">
        <div classList={{ dimmed: grader.stale() || grader.grading() }}>
          <h3 class="eyebrow">Checks</h3>
          <Checks names={exercise.checks} grade={grader.grade()} />
        </div>
        <div class="grading-actions">
          <button class="button" aria-disabled={!hintsLeft()} onClick={openHint}>
            <Icon name="hint" />
            {hintsLeft() ? `Hint ${hintsSeen() + 1} of ${exercise.hints.length}` : 'No more hints'}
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
      </div>
      <Show when={learner.standing(id) === 'done'}>
        <ModelAnswer place={place} code={bench.editor.code()} open={solvedNow()} />
      </Show>
      <Hints hints={exercise.hints.slice(0, hintsSeen())} />
      <EarlierVersions place={place} editor={bench.editor} />
    </section>
  )
}
