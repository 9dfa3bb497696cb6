import { createEffect, createMemo, createSignal, on, Show, untrack, type JSX } from 'solid-js'
import { offer, perform, withKeys } from '../commands/offers'
import { Icon } from '../controls/Icon'
import { ChapterList } from '../course/ChapterList'
import { CurrentLearner } from '../profiles/CurrentLearner'
import { SearchButton } from '../search'
import { appearanceOf } from '../settings/appearance'
import { abortOnCleanup } from './lifetime'
import { href, type Route } from './route'
import { ToolLinks } from './ToolLinks'
import { useTutor } from './tutor'
import './sidebar.css'

/** Below this width, in rem, the sidebar folds, because the page needs all of the window. */
const narrowestOpenRem = 54

/** The sidebar. Folded, it is a rail of icons. Where it has no room, it opens over the page. */
export function Sidebar(props: { route?: Route }): JSX.Element {
  const { learner } = useTutor()
  const projector = createMemo(() => appearanceOf(learner).projector)
  const [hasRoom, setHasRoom] = createSignal(true)
  function measure(): void {
    const rem = parseFloat(getComputedStyle(document.documentElement).fontSize)
    setHasRoom(innerWidth / rem >= narrowestOpenRem)
  }
  createEffect(on(() => appearanceOf(learner), measure))

  const usuallyOpen = createMemo(() => hasRoom() && !projector())
  const [open, setOpen] = createSignal(untrack(usuallyOpen))
  createEffect(on(usuallyOpen, show))
  const covering = (): boolean => open() && !hasRoom()

  let side!: HTMLElement
  let toggle!: HTMLButtonElement
  const hasFocus = (): boolean => side.contains(document.activeElement)
  function show(wanted: boolean): void {
    if (hasFocus() || (wanted && !hasRoom())) toggle.focus()
    setOpen(wanted)
  }
  function closeIfOutside({ target }: Event): void {
    if (covering() && target instanceof Node && !side.contains(target)) setOpen(false)
  }

  const signal = abortOnCleanup()
  window.addEventListener('resize', measure, { signal })
  document.addEventListener('focusin', closeIfOutside, { signal })
  document.addEventListener('pointerdown', closeIfOutside, { signal })

  let cameFrom: Element | null = null
  function switchPane(): void {
    if (hasFocus()) {
      const back = cameFrom?.isConnected && cameFrom.closest('main') ? cameFrom : undefined
      const target = back ?? document.querySelector('main h1')
      if (target instanceof HTMLElement) target.focus()
    } else {
      cameFrom = document.activeElement
      ;((open() && side.querySelector<HTMLElement>('[aria-current]')) || toggle).focus()
    }
  }
  offer({ sidebar: { run: () => show(!open()), checked: open }, 'other-pane': { run: switchPane } })

  return (
    <header
      ref={side}
      class="side"
      classList={{ folded: !open(), covering: covering() }}
      onKeyDown={({ key }) => key === 'Escape' && covering() && show(false)}
    >
      <div class="brand">
        <a href={href({ view: 'home' })} title={withKeys('Home', 'home')}>
          <span class="side-label">Scala Type Tutor</span>
        </a>
        <button
          ref={toggle}
          class="tool"
          aria-label="Sidebar"
          title={withKeys(open() ? 'Hide the sidebar' : 'Show the sidebar', 'sidebar')}
          aria-expanded={open()}
          onClick={() => show(!open())}
        >
          <Icon name="sidebar" />
        </button>
      </div>
      <SearchButton />
      <nav class="side-tools" aria-label="Tools">
        <ToolLinks route={props.route} />
      </nav>
      <ChapterList route={props.route} />
      <Show when={projector() && !open()}>
        <button
          class="tool leave-projector"
          aria-label="Leave projector mode"
          title={withKeys('Leave projector mode', 'projector')}
          onClick={() => perform('projector')}
        >
          <Icon name="shrink" />
        </button>
      </Show>
      <CurrentLearner onShow={props.route?.view === 'profiles'} />
    </header>
  )
}
