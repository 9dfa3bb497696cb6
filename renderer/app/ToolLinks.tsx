import { For, Show, type JSX } from 'solid-js'
import { perform, withKeys } from '../commands/offers'
import { commandList } from '../commands/table'
import { Icon } from '../controls/Icon'
import { createDueCount } from '../review/createDueCount'
import { href, isTool, type Route } from './route'
import { tools } from './tools'

const links = Object.entries(tools).flatMap(([view, { link }]) => {
  if (!link || !isTool(view)) return []
  const command = commandList.find(({ id }) => id === view)
  return [{ view, ...link, tip: command ? withKeys(link.title, command.id) : link.title }]
})

export function ToolLinks(props: { route?: Route }): JSX.Element {
  const due = createDueCount(() => props.route)
  const current = (view: Route['view']): 'page' | undefined =>
    props.route?.view === view ? 'page' : undefined
  return (
    <>
      <a
        class="side-link spare"
        href={href({ view: 'home' })}
        title={withKeys('Home', 'home')}
        aria-current={current('home')}
      >
        <Icon name="home" />
        <span class="side-label">Home</span>
      </a>
      <For each={links}>
        {({ view, title, icon, tip }) => (
          <a class="side-link" href={href({ view })} title={tip} aria-current={current(view)}>
            <Icon name={icon} />
            <span class="side-label">{title}</span>
            <Show when={view === 'review' && due() > 0}>
              <span class="due-count">
                {due()}
                <span class="visually-hidden"> due</span>
              </span>
            </Show>
          </a>
        )}
      </For>
      <button
        class="side-link spare"
        title={withKeys('Keyboard shortcuts', 'shortcuts')}
        onClick={() => perform('shortcuts')}
      >
        <Icon name="keyboard" />
        <span class="side-label">Shortcuts</span>
      </button>
    </>
  )
}
