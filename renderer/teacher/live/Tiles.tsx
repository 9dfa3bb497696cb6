import { createMemo, For, type JSX } from 'solid-js'
import type { Board, BoardLearner } from '../../../main/api/types'
import { useTutor } from '../../app/tutor'
import { withoutBackticks } from '../../text/backticks'

const words = { help: 'Help', stuck: 'Stuck', away: 'Away', working: '' }

/** Each learner, in the order of their names, so that nobody changes place. */
export function Tiles(props: { board: Board; onOpen(key: string): void }): JSX.Element {
  const { lessons } = useTutor()
  const assigned = createMemo(
    () =>
      new Set(
        props.board.shared.flatMap(
          ({ assignment }) => assignment?.lessons.map(({ id }) => id) ?? [],
        ),
      ),
  )
  const stateOf = ({ help, state }: BoardLearner): keyof typeof words => (help ? 'help' : state)
  function place({ lesson }: BoardLearner): string {
    const known = lessons.get(lesson ?? '')
    return known ? (known.name ?? withoutBackticks(known.title)) : (lesson ?? 'No lesson yet')
  }
  const done = (learner: BoardLearner): string =>
    assigned().size > 0
      ? `${learner.done.filter((id) => assigned().has(id)).length}/${assigned().size}`
      : ''
  return (
    <ul class="tiles" aria-label="Learners">
      <For each={props.board.learners}>
        {(learner) => (
          <li>
            <button
              data-state={stateOf(learner)}
              title={`${learner.name}: ${place(learner)}`}
              onClick={() => props.onOpen(learner.key)}
            >
              <bdi>{learner.name}</bdi> <b>{words[stateOf(learner)]}</b>{' '}
              <span>{place(learner)}</span> <span>{done(learner)}</span>
            </button>
          </li>
        )}
      </For>
    </ul>
  )
}
