import { Index, type JSX } from 'solid-js'
import type { CommonError } from '../../../main/api/types'
import { projectExample } from '../../lecture/example'
import { count } from '../../../main/shared/words'
import { Inline } from '../../text/Inline'

/** The causes of the errors that learners have in front of them now. */
export function CommonErrors(props: { errors: CommonError[] }): JSX.Element {
  return (
    <section aria-label="Commonest errors now">
      <h2 class="eyebrow">Commonest errors now</h2>
      <ol class="common-errors">
        <Index each={props.errors} fallback={<li class="muted">Nobody has an error.</li>}>
          {(error) => (
            <li>
              <div class="section-head">
                <b>
                  {count(error().learners, 'learner')}: {error().cause.replaceAll('-', ' ')}
                </b>
                <button
                  class="button"
                  title="Show one learner’s code without their name. It is compiled on this computer."
                  aria-label={`Project an example: ${error().cause.replaceAll('-', ' ')}`}
                  onClick={() => projectExample({ ...error().example })}
                >
                  Project
                </button>
              </div>
              <p>
                For example:{' '}
                <Inline
                  text={error().example.error?.plain ?? error().example.error?.message ?? ''}
                />
              </p>
            </li>
          )}
        </Index>
      </ol>
    </section>
  )
}
