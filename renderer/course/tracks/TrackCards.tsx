import { For, Show, type JSX } from 'solid-js'
import type { Track } from '../../../main/api/types'
import { href } from '../../app/route'
import { useTutor } from '../../app/tutor'
import { Inline } from '../../text/Inline'
import { DoneCount } from '../DoneCount'
import { followedTrack, lessonsOf } from './following'
import './tracks.css'

export function TrackCards(props: { tracks: Track[] }): JSX.Element {
  const tutor = useTutor()
  return (
    <ul class="track-cards">
      <For each={props.tracks}>
        {(track) => (
          <li>
            <a class="card" href={href({ view: 'track', id: track.id })}>
              <span class="section-head">
                <b>
                  <Inline text={track.title} />
                </b>
                <Show when={track === followedTrack(tutor)}>
                  <span class="here">Following</span>
                </Show>
              </span>
              <span class="muted">
                <Inline text={track.summary} />
              </span>
              <DoneCount lessons={lessonsOf(tutor, track)} />
            </a>
          </li>
        )}
      </For>
    </ul>
  )
}
