import type { JSX } from 'solid-js'
import type { Feedback } from '../../main/api/types'
import { useTutor } from '../app/tutor'
import { Icon, type IconName } from '../controls/Icon'
import { count } from '../../main/shared/words'
import type { CompilerAnswer } from './createBench'

interface Summary {
  state: 'starting' | 'checking' | 'accepted' | 'rejected' | 'elsewhere' | 'failed'
  icon: IconName
  text: string
}

/** One compiler's verdict on the code, or what it is still doing. */
export function Status(props: { answer: CompilerAnswer }): JSX.Element {
  const tutor = useTutor()
  function summary(): Summary {
    const { checker, scala, refusal } = props.answer
    if (checker.pending())
      return tutor.compilerState(scala()) === 'starting'
        ? { state: 'starting', icon: 'spinner', text: `Starting Scala ${scala()}…` }
        : { state: 'checking', icon: 'spinner', text: 'Checking…' }
    const feedback = checker.feedback()
    return feedback
      ? verdict(feedback)
      : { state: 'failed', icon: 'warning', text: refusal() ? 'Not checked' : 'The check failed' }
  }
  const compiler = (): string | undefined => props.answer.checker.feedback()?.scala
  return (
    <span class="status" data-state={summary().state} title={compiler() && `Scala ${compiler()}`}>
      <Icon name={summary().icon} />
      {summary().text}
    </span>
  )
}

export function verdict({ outcome, diagnostics, project }: Feedback): Summary {
  const amount = (severity: string): number =>
    diagnostics.filter((each) => each.severity === severity).length
  if (outcome !== 'accepted')
    return {
      state: 'rejected',
      icon: 'error',
      text: `Does not compile: ${count(amount('error'), 'error')}`,
    }
  // An error elsewhere may have stopped the compiler before it came to this file.
  if (project && !project.compiles)
    return { state: 'elsewhere', icon: 'info', text: 'Errors in other files' }
  return amount('warning') > 0
    ? {
        state: 'accepted',
        icon: 'warning',
        text: `Compiles with ${count(amount('warning'), 'warning')}`,
      }
    : { state: 'accepted', icon: 'done', text: 'Compiles' }
}
