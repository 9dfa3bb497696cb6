import { Show, type JSX } from 'solid-js'
import { foldEchoes } from '../../main/shared/echoes'
import { withoutBackticks } from '../text/backticks'
import type { CompilerAnswer, Bench } from './createBench'
import { leftOutNote } from './options'
import { ending } from './Output'
import { verdict } from './Status'

const mostSpokenOutput = 300

/** Tells screen readers the answers to what the reader did, and keeps quiet about the rest. */
export function Announcer(props: { bench: Bench }): JSX.Element {
  const each = (describe: (answer: CompilerAnswer) => string): string =>
    props.bench.answers
      .filter((answer) => describe(answer) !== '')
      .map((answer) => `Scala ${answer.scala()}. ${describe(answer)}`)
      .join(' ')
  return (
    <div class="visually-hidden">
      <p role="status">
        <Show when={props.bench.touched()}>{each(describeCheck)}</Show>
      </p>
      <p role="status">{each(describeRun)}</p>
    </div>
  )
}

function describeCheck({ checker, scala, leftOut, refusal }: CompilerAnswer): string {
  const feedback = checker.feedback()
  if (!feedback) return refusal() ?? checker.failure() ?? ''
  const first = foldEchoes(feedback.diagnostics)[0]?.diagnostic
  const detail = first
    ? `Line ${first.line}: ${withoutBackticks(first.plain ?? first.message)}`
    : ''
  const note = withoutBackticks(leftOutNote(scala(), leftOut()) ?? '')
  return `${verdict(feedback).text}. ${detail} ${note}`.trimEnd()
}

function describeRun({ runner }: CompilerAnswer): string {
  const execution = runner.execution()
  if (runner.waiting()) return `${runner.output().slice(-mostSpokenOutput)} ${ending(runner).text}.`
  if (!execution) return ''
  return `${ending(runner).text}. ${execution.reason ?? ''} ${execution.output.slice(0, mostSpokenOutput)}`
}
