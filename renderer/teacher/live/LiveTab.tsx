import { createSignal, For, Show, type JSX } from 'solid-js'
import { Dialog } from '../../controls/Dialog'
import { BoardView } from './BoardView'
import { useTaughtClasses } from './classes'
import { ClassForms } from './ClassForms'
import './live.css'

export function LiveTab(): JSX.Element {
  const classes = useTaughtClasses()
  const [adding, setAdding] = createSignal(false)
  return (
    <Show when={classes.all()}>
      <Show
        when={classes.current()}
        keyed
        fallback={
          <>
            <p class="lead">
              A class meets in a folder that you and your learners can all write to. Assignments go
              out through it, work comes back by itself, and you see who needs help. It needs no
              server.
            </p>
            <ClassForms onClass={classes.choose} />
          </>
        }
      >
        {(current) => (
          <BoardView taught={current}>
            <select
              class="input"
              aria-label="Class"
              onChange={({ target }) =>
                classes.choose(classes.all()?.[target.selectedIndex] ?? current)
              }
            >
              <For each={classes.all()}>
                {({ id, title }) => <option selected={id === current.id}>{title}</option>}
              </For>
            </select>
            <button class="button" onClick={() => setAdding(true)}>
              Another class…
            </button>
          </BoardView>
        )}
      </Show>
      <Show when={adding()}>
        <Dialog title="Start or open a class" onClose={() => setAdding(false)}>
          <ClassForms
            onClass={(opened) => {
              setAdding(false)
              classes.choose(opened)
            }}
          />
        </Dialog>
      </Show>
    </Show>
  )
}
