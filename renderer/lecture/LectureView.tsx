import { createResource, Match, onCleanup, Switch, untrack, type JSX } from 'solid-js'
import { Failure } from '../app/Failure'
import { href } from '../app/route'
import { messageOf, useTutor } from '../app/tutor'
import { Deck } from './Deck'
import { projected } from './example'
import { plainExample, slidesOf, type Slide } from './slides'
import '../lesson/lesson.css'
import './lecture.css'

/** A lesson on the projector. Without an id, it shows the example that the board has sent. */
export function LectureView(props: { id?: string }): JSX.Element {
  const { api, learner, lessons } = useTutor()
  document.documentElement.toggleAttribute('data-lecture', true)
  onCleanup(() => document.documentElement.removeAttribute('data-lecture'))

  const [deck] = createResource(
    () => ({ id: props.id }),
    async ({ id }) => {
      const example = untrack(projected)
      const summary = lessons.get(id ?? '')
      const scala =
        id === undefined ? example?.scala : summary && untrack(() => learner.versionFor(summary))
      const lesson = id ?? example?.lesson
      if (lesson === undefined) throw new Error('Choose a lesson or an example under For teachers.')
      const page = await api.call('lesson', { lesson, scala })
      if (id !== undefined || !example) return { page, slides: slidesOf(page), exit: 'lecture' }
      const { starter } = page.exercises.find((one) => one.id === example.exercise) ?? {}
      const snippet = { ...starter, scala: page.version, code: example.code }
      const slide: Slide = {
        kind: 'code',
        example: plainExample(snippet),
        label: 'What goes wrong here?',
      }
      return { page, slides: [slide], exit: 'live', isLearners: true }
    },
  )

  return (
    <Switch>
      <Match when={deck.error as unknown}>
        {(error) => (
          <>
            <Failure title="This cannot be shown" reason={messageOf(error())} />
            <p class="page">
              <a href={href({ view: 'teacher', id: 'lecture' })}>Back to the teachers’ tools</a>
            </p>
          </>
        )}
      </Match>
      <Match when={deck.latest} keyed>
        {(loaded) => <Deck {...loaded} exit={href({ view: 'teacher', id: loaded.exit })} />}
      </Match>
    </Switch>
  )
}
