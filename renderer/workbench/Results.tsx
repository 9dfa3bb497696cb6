import { Show, type JSX } from 'solid-js'
import { Icon } from '../controls/Icon'
import { Inline } from '../text/Inline'
import type { CompilerAnswer, Bench } from './createBench'
import { Diagnostics } from './Diagnostics'
import { leftOutNote } from './options'
import { Output } from './Output'
import { Unexplained } from './Unexplained'

/** All that one compiler has to say about the code, and its run. */
export function Results(props: {
  bench: Bench
  answer: CompilerAnswer
  lesson?: string
}): JSX.Element {
  const isOwn = (): boolean => props.answer.checker === props.bench.checker
  return (
    <>
      <Show when={leftOutNote(props.answer.scala(), props.answer.leftOut())}>
        {(note) => (
          <div class="remark left-out">
            <Icon name="info" />
            <p>
              <Inline text={note()} />
            </p>
          </div>
        )}
      </Show>
      <Show when={props.answer.checker.failure()}>
        {(failure) => (
          <p class="check-failure">
            <span>{props.answer.refusal() ?? failure()}</span>
            <Show when={!props.answer.refusal()}>
              <button class="button" onClick={() => props.answer.checker.retry()}>
                Try again
              </button>
            </Show>
          </p>
        )}
      </Show>
      <Diagnostics
        checker={props.answer.checker}
        editor={props.bench.editor}
        inEditor={isOwn()}
        fixes={isOwn() ? props.bench.fixes : undefined}
        snippet={props.bench.partOfProject ? undefined : props.answer.snippet()}
        hidesAnswers={props.bench.hidesAnswers()}
        lesson={props.lesson}
      />
      <Unexplained topics={props.answer.checker.feedback()?.unexplained} />
      <Unexplained topics={isOwn() && props.bench.fixes.failed() ? ['fixes'] : undefined} />
      <Output runner={props.answer.runner} editor={props.bench.editor} />
    </>
  )
}
