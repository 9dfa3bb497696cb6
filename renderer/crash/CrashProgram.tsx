import { For, Show, type JSX } from 'solid-js'
import type { Crash, CrashRun, Snippet } from '../../main/api/types'
import { lineOf } from '../../main/shared/lines'
import { useTutor } from '../app/tutor'
import { Icon } from '../controls/Icon'
import { openInPlayground } from '../playground/snippets'
import { Code } from '../text/Code'
import { Inline } from '../text/Inline'
import { createRequest } from './createRequest'

/** A program that the compiler has accepted, and what its run showed. */
export function CrashProgram(props: { crash: Crash; setting: Snippet }): JSX.Element {
  const { api, learner } = useTutor()
  const program = (): Snippet => ({ ...props.setting, code: props.crash.code })
  const run = createRequest((signal) =>
    api.call('runCrash', { snippet: program(), plan: props.crash.plan }, { signal }),
  )
  const stepLines = (): number[] =>
    (run.answer()?.steps ?? []).map(({ span }) => (span ? lineOf(props.crash.code, span.from) : 0))

  return (
    <>
      <p role="status">
        This is your code with the compiler’s check bypassed, and a few lines that use it. It
        compiles. Will it run?
      </p>
      <Listing crash={props.crash} stepLines={stepLines()} />
      <div class="crash-actions">
        <button class="button" onClick={() => (run.pending() ? run.cancel() : run.start())}>
          <Icon name={run.pending() ? 'stop' : 'run'} />
          {run.pending() ? 'Stop this program' : 'Run this program'}
        </button>
        <button
          class="tool"
          onClick={() => openInPlayground(learner, { ...program(), name: 'What could go wrong' })}
        >
          <Icon name="code" />
          Edit it in the playground
        </button>
      </div>
      <div class="crash-run" role="status">
        <Show when={run.failure()}>{(reason) => <p>It could not be run. {reason()}</p>}</Show>
        <Show when={run.answer()}>{(answer) => <Outcome run={answer()} />}</Show>
      </div>
    </>
  )
}

/** The learner's unchanged lines are in the editor already, so only the others are listed. */
function Listing(props: { crash: Crash; stepLines: number[] }): JSX.Element {
  const isMarked = (line: number): boolean => props.crash.markedLines.includes(line)
  function rows(): { line: number; text: string; followsGap: boolean }[] {
    const { code, addedLines } = props.crash
    const isListed = (line: number): boolean =>
      isMarked(line) ||
      props.stepLines.includes(line) ||
      (addedLines.from <= line && line <= addedLines.to)
    return code
      .split(/\r\n|[\r\n]/)
      .map((text, index) => ({ line: index + 1, text, followsGap: !isListed(index) }))
      .filter(({ line }) => isListed(line))
  }
  return (
    <div class="crash-code" role="group" aria-label="The changed and the added lines">
      <For each={rows()}>
        {({ line, text, followsGap }) => (
          <div class="crash-line" classList={{ overruling: isMarked(line), gap: followsGap }}>
            <span class="crash-gutter">{line}</span>
            <Code text={text} />
            <span class="crash-badges" aria-hidden="true">
              <For each={props.stepLines}>
                {(stepLine, index) => (
                  <Show when={stepLine === line}>
                    <b class="crash-badge">{index() + 1}</b>
                  </Show>
                )}
              </For>
            </span>
          </div>
        )}
      </For>
    </div>
  )
}

function Outcome(props: { run: CrashRun }): JSX.Element {
  return (
    <>
      <Show when={props.run.execution.thrown}>
        {(thrown) => (
          <pre class="compiler-words crash-thrown">
            <b>{thrown().className}</b>
            {thrown().message && `: ${thrown().message}`}
          </pre>
        )}
      </Show>
      <Show
        when={props.run.steps.length > 0}
        fallback={
          <p>
            This run met no value of the wrong type, so it shows nothing about the error.{' '}
            {props.run.execution.thrown ? '' : props.run.execution.reason}
          </p>
        }
      >
        <ol class="crash-steps" aria-label="How it crashed">
          <For each={props.run.steps}>
            {({ why }, index) => (
              <li>
                <b class="crash-badge" aria-hidden="true">
                  {index() + 1}
                </b>
                <p>
                  <Inline text={why} />
                </p>
              </li>
            )}
          </For>
        </ol>
      </Show>
    </>
  )
}
