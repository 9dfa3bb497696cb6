import { Show, type JSX } from 'solid-js'
import { Icon } from '../controls/Icon'
import { Inline } from '../text/Inline'

/** A large link to what is best done next. Its texts may hold code in backticks. */
export function OnwardCard(props: {
  href: string
  eyebrow: string
  title: string
  detail?: string
  /** Another card on the page matters more. */
  quiet?: boolean
  onOpen?(): void
}): JSX.Element {
  return (
    <a
      class="card up-next"
      classList={{ quiet: props.quiet }}
      href={props.href}
      onClick={() => props.onOpen?.()}
    >
      <span>
        <span class="eyebrow">
          <Inline text={props.eyebrow} />
        </span>
        <b>
          <Inline text={props.title} />
        </b>
        <Show when={props.detail}>
          {(detail) => (
            <span class="muted">
              <Inline text={detail()} />
            </span>
          )}
        </Show>
      </span>
      <Icon name="forward" />
    </a>
  )
}
