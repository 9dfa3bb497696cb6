import { For, type JSX } from 'solid-js'
import { Icon } from '../controls/Icon'
import { href, isTool, type Route } from './route'
import { tools } from './tools'

const links = Object.entries(tools).flatMap(([view, { link }]) =>
  link && isTool(view) ? [{ view, ...link }] : [],
)

export function ToolLinks(props: { route?: Route }): JSX.Element {
  return (
    <ul class="tool-links">
      <For each={links}>
        {({ view, title, icon }) => (
          <li>
            <a href={href({ view })} aria-current={props.route?.view === view ? 'page' : undefined}>
              <Icon name={icon} />
              {title}
            </a>
          </li>
        )}
      </For>
    </ul>
  )
}
