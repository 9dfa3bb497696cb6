import { Show, type JSX } from 'solid-js'

/** Stands in for a view that cannot be shown. */
export function Failure(props: { title: string; reason: string; onRetry?(): void }): JSX.Element {
  return (
    <div class="page failure" role="alert">
      <h1>{props.title}</h1>
      <p>{props.reason}</p>
      <Show when={props.onRetry}>
        <button class="button" onClick={() => props.onRetry?.()}>
          Try again
        </button>
      </Show>
    </div>
  )
}
