import { createMemo, For, Show, type JSX } from 'solid-js'
import { Dynamic } from 'solid-js/web'
import { PageTitle } from '../app/PageTitle'
import { href } from '../app/route'
import { tabs, type Tab } from './tabs'
import './teacher.css'

export function TeacherView(props: { id?: string }): JSX.Element {
  const current = createMemo(() => tabs.find(({ id }) => id === props.id) ?? tabs[0])
  // A tab stays mounted once it was seen, so that a look at another one loses no work.
  const seen = createMemo<Tab[]>(
    (before) => tabs.filter((tab) => tab === current() || before.includes(tab)),
    [],
  )
  return (
    <div class="page teacher">
      <header>
        <PageTitle text="For teachers" />
      </header>
      <Show when={tabs.length > 1}>
        <nav class="teacher-tabs" aria-label="Teachers’ tools">
          <For each={tabs}>
            {(tab) => (
              <a
                href={href({ view: 'teacher', id: tab.id })}
                aria-current={tab === current() ? 'page' : undefined}
              >
                {tab.title}
              </a>
            )}
          </For>
        </nav>
      </Show>
      <For each={seen()}>
        {(tab) => (
          <section class="teacher-tab" aria-label={tab.title} hidden={tab !== current()}>
            <Dynamic component={tab.view} />
          </section>
        )}
      </For>
    </div>
  )
}
