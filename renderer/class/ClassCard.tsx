import { Show, type JSX } from 'solid-js'
import type { Membership } from '../../main/api/types'
import { href } from '../app/route'
import { useTutor } from '../app/tutor'
import { OnwardCard } from '../course/OnwardCard'
import { count } from '../../main/shared/words'

export function handInWords({ fault, handedIn }: Membership): string {
  if (fault && !handedIn)
    return 'Your work is safe on this computer. It is handed in as soon as the folder can be used.'
  return handedIn
    ? 'Your work so far is handed in.'
    : 'Your latest work is handed in within a few seconds.'
}

/** Links to the learner's class, if they are in one. */
export function ClassCard(): JSX.Element {
  const { classroom } = useTutor()
  const offers = ({ packs }: Membership): string =>
    packs.length > 0 ? `It offers ${count(packs.length, 'pack')} to install. ` : ''
  const leftOut = ({ fault, handedIn }: Membership): string =>
    fault && handedIn ? ` ${fault}` : ''
  return (
    <Show when={classroom.state()}>
      {(state) => (
        <OnwardCard
          quiet
          href={href({ view: 'class' })}
          eyebrow="Your class"
          title={state().title}
          detail={offers(state()) + handInWords(state()) + leftOut(state())}
        />
      )}
    </Show>
  )
}
