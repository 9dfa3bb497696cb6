import { Show, type JSX } from 'solid-js'
import { PageTitle } from './PageTitle'

/** Stands in for a view that cannot be shown. */
export function Failure(props: { title: string; reason: string; onRetry?(): void }): JSX.Element {
  return (
    <div class="page failure" role="alert">
      <PageTitle text={props.title} />
      <p>{props.reason}</p>
      <Show when={props.onRetry}>
        <button class="button" onClick={() => props.onRetry?.()}>
          Try again
        </button>
      </Show>
    </div>
  )
}
