import { For, Show, type JSX } from 'solid-js'
import type { LessonPage } from '../../main/api/types'
import { href } from '../app/route'
import { useTutor } from '../app/tutor'
import { AssignmentOnward } from '../assignment/AssignmentOnward'
import { Icon } from '../controls/Icon'
import { LessonLink } from '../course/LessonLink'
import { trackThrough } from '../course/tracks/following'
import { TrackOnward } from '../course/tracks/TrackOnward'
import { DueReviews } from '../review/DueReviews'
import { Inline } from '../text/Inline'
import { Prose } from '../text/Prose'
import { HeldBack } from './HeldBack'
import { flattened } from './nesting'

/** The takeaway, and the ways onward. */
export function LessonEnd(props: { page: LessonPage }): JSX.Element {
  const tutor = useTutor()
  const predictions = (): string[] =>
    flattened(props.page.blocks).flatMap((block) => (block.kind === 'prediction' ? block.id : []))
  return (
    <>
      <section class="takeaway">
        <h2 class="eyebrow">Takeaway</h2>
        <HeldBack
          lesson={props.page.id}
          predictions={predictions()}
          html={props.page.takeaway}
          note={`It appears when you have made your ${predictions().length > 1 ? 'predictions' : 'prediction'}.`}
        >
          <Prose html={props.page.takeaway} />
        </HeldBack>
      </section>
      <AssignmentOnward lesson={props.page.id} />
      <Show when={trackThrough(tutor, props.page.id)}>
        {(track) => <TrackOnward track={track()} lesson={props.page.id} />}
      </Show>
      <DueReviews />
      <nav class="onward" aria-label="Related lessons">
        <Related title="Builds on" ids={props.page.buildsOn} />
        <Related title="Leads to" ids={props.page.leadsTo} />
      </nav>
      <nav class="onward" aria-label="Previous and next lesson">
        <Neighbour direction="previous" id={props.page.previous} />
        <Neighbour direction="next" id={props.page.next} />
      </nav>
    </>
  )
}

function Related(props: { title: string; ids: string[] }): JSX.Element {
  return (
    <Show when={props.ids.length > 0}>
      <div class="related">
        <h2 class="eyebrow">{props.title}</h2>
        <ul>
          <For each={props.ids}>
            {(id) => (
              <li>
                <LessonLink id={id} />
              </li>
            )}
          </For>
        </ul>
      </div>
    </Show>
  )
}

function Neighbour(props: { direction: 'previous' | 'next'; id?: string }): JSX.Element {
  const { lessons } = useTutor()
  return (
    <Show when={lessons.get(props.id ?? '')} keyed>
      {({ id, title }) => (
        <a class={`card ${props.direction}`} href={href({ view: 'lesson', id })}>
          <span class="eyebrow">
            <Icon name={props.direction === 'next' ? 'forward' : 'back'} />
            {props.direction === 'next' ? 'Next' : 'Previous'} in the course
          </span>
          <b>
            <Inline text={title} />
          </b>
        </a>
      )}
    </Show>
  )
}
