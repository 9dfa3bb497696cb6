import { For, type JSX } from 'solid-js'
import { withKeys } from '../commands/offers'
import { commandList } from '../commands/table'
import { Icon } from '../controls/Icon'
import { href, isTool, type Route } from './route'
import { tools } from './tools'

const links = Object.entries(tools).flatMap(([view, { link }]) => {
  if (!link || !isTool(view)) return []
  const command = commandList.find(({ id }) => id === view)
  return [{ view, ...link, tip: command ? withKeys(link.title, command.id) : link.title }]
})

export function ToolLinks(props: { route?: Route }): JSX.Element {
  return (
    <For each={links}>
      {({ view, title, icon, tip }) => (
        <a
          class="side-link"
          href={href({ view })}
          title={tip}
          aria-current={props.route?.view === view ? 'page' : undefined}
        >
          <Icon name={icon} />
          <span class="side-label">{title}</span>
        </a>
      )}
    </For>
  )
}
