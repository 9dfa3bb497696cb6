import type { JSX } from 'solid-js'
import { href } from '../app/route'
import { useTutor } from '../app/tutor'
import { Avatar, unnamed } from './Avatar'

/** Says whose work is on show, and leads to the profiles. */
export function CurrentLearner(props: { onShow: boolean }): JSX.Element {
  const { profile } = useTutor()
  return (
    <a
      class="current-learner"
      href={href({ view: 'profiles' })}
      title={profile.name() ?? unnamed}
      aria-current={props.onShow ? 'page' : undefined}
    >
      <Avatar name={profile.name()} />
      <bdi>{profile.name() ?? unnamed}</bdi>
      <span class="muted">Profiles</span>
    </a>
  )
}
