import { createSignal, lazy, Show, type JSX } from 'solid-js'
import { offer } from '../commands/offers'

const About = lazy(async () => ({ default: (await import('./About')).About }))
const Shortcuts = lazy(async () => ({ default: (await import('./Shortcuts')).Shortcuts }))

/** The dialogs of the Help menu. */
export function Help(): JSX.Element {
  const [shown, setShown] = createSignal<'about' | 'shortcuts'>()
  offer({
    about: { run: () => setShown('about') },
    shortcuts: { run: () => setShown('shortcuts') },
  })
  return (
    <>
      <Show when={shown() === 'about'}>
        <About onClose={() => setShown()} />
      </Show>
      <Show when={shown() === 'shortcuts'}>
        <Shortcuts onClose={() => setShown()} />
      </Show>
    </>
  )
}
