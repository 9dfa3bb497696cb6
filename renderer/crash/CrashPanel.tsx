import { createEffect, createSignal, Match, Switch, untrack, type JSX } from 'solid-js'
import type { Api, CrashAnswer, Snippet } from '../../main/api/types'
import { useTutor } from '../app/tutor'
import { Icon } from '../controls/Icon'
import { Inline } from '../text/Inline'
import { CrashProgram } from './CrashProgram'
import { createRequest } from './createRequest'
import './crash.css'

export interface CrashPanelProps {
  /** The code that has the error, unless `outdated`. */
  snippet: Snippet
  /** The key of the error. */
  diagnostic: number
  /** The code has changed, and its new verdict is still to come. */
  outdated: boolean
}

/** Shows what a variance error prevents. Nothing is compiled until it is opened. */
export function CrashPanel(props: CrashPanelProps): JSX.Element {
  const { api } = useTutor()
  const [open, setOpen] = createSignal(false)
  const search = createRequest((signal) => findCrash(api, props.snippet, props.diagnostic, signal))
  createEffect(() => {
    if (props.outdated || !open()) search.cancel()
    else if (!untrack(search.answer)) untrack(search.start)
  })

  return (
    <details class="crash" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        <Icon name="chevron" />
        What could go wrong?
      </summary>
      <div class="crash-answer">
        <Switch
          fallback={
            <p class="muted" role="status">
              Writing a program, and compiling it…
            </p>
          }
        >
          <Match when={search.failure()}>
            {(reason) => <p role="alert">The tutor failed to write a program. {reason()}</p>}
          </Match>
          <Match when={search.answer()?.soundSign}>
            {(sign) => (
              <p role="status">
                Nothing. The class only needs a variance sign, and the compiler accepts all of your
                code with it. <Inline text={sign().title} />.
              </p>
            )}
          </Match>
          <Match when={search.answer()} keyed>
            {({ crash, snippet }) =>
              crash ? (
                <CrashProgram crash={crash} setting={snippet} />
              ) : (
                <p role="status">
                  The tutor found no program that compiles and crashes here. That does not show that
                  the code is safe. If there are other errors, fix those first.
                </p>
              )
            }
          </Match>
        </Switch>
      </div>
    </details>
  )
}

/** The answer keeps the snippet that it is about, since the editor may have moved on. */
async function findCrash(
  api: Api,
  snippet: Snippet,
  diagnostic: number,
  signal: AbortSignal,
): Promise<Partial<CrashAnswer> & { snippet: Snippet }> {
  const { answers, failures } = await api.call('crashes', { snippet, diagnostic }, { signal })
  if (!answers[0] && failures[0]) throw new Error(failures[0])
  return { ...answers[0], snippet }
}
