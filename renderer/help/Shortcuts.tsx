import { For, Show, type JSX } from 'solid-js'
import type { MenuName } from '../../main/api/desktop'
import { commandList } from '../commands/table'
import { Dialog } from '../controls/Dialog'
import { Caps, Keys } from './Keys'
import './help.css'

/**
 * `builtInKeys` lists the keys that a control handles by itself, and that are not in the table of
 * commands.
 */
const sections: { title: string; menus: MenuName[]; builtInKeys?: [string, string[]][] }[] = [
  {
    title: 'In the editor',
    menus: ['edit'],
    builtInKeys: [
      ['Indent, once you have typed', ['Tab']],
      ['Take the first completion', ['Tab']],
      ['Leave the editor', ['Esc', 'then', 'Tab']],
    ],
  },
  {
    title: 'View',
    menus: ['view'],
  },
  { title: 'Navigation', menus: ['go', 'file', 'help'] },
  {
    title: 'In an explanation',
    menus: [],
    builtInKeys: [
      ['Move through the steps', ['Up', 'Down']],
      ['Fold or unfold a step', ['Left', 'Right']],
    ],
  },
]

export function Shortcuts(props: { onClose(): void }): JSX.Element {
  return (
    <Dialog title="Keyboard shortcuts" class="shortcuts" onClose={props.onClose}>
      <div class="shortcut-sections" tabindex="0" role="group" aria-label="Shortcuts">
        <For each={sections}>
          {({ title, menus, builtInKeys }, index) => (
            <section>
              <h3 class="eyebrow" tabindex="-1" autofocus={index() === 0}>
                {title}
              </h3>
              <dl class="help-list">
                <For
                  each={menus.flatMap((menu) =>
                    commandList.filter(({ place }) => place[0] === menu),
                  )}
                >
                  {({ id, title, keys }) => (
                    <Show when={keys}>
                      <Row title={title.replace(/…$/, '')}>
                        <Keys of={id} />
                      </Row>
                    </Show>
                  )}
                </For>
                <For each={builtInKeys}>
                  {([title, names]) => (
                    <Row title={title}>
                      <Caps names={names} />
                    </Row>
                  )}
                </For>
              </dl>
            </section>
          )}
        </For>
      </div>
    </Dialog>
  )
}

export function Row(props: { title: string; children: JSX.Element }): JSX.Element {
  return (
    <div>
      <dt>{props.title}</dt>
      <dd>{props.children}</dd>
    </div>
  )
}
