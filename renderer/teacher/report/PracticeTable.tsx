import { For, Show, type JSX } from 'solid-js'
import type { ReportedLearner, ReportedSkill } from '../../../main/api/types'
import { quizInWords } from '../../../main/shared/quiz'
import { skills } from '../../../main/shared/skills'

/** Each learner's level in each skill, and the result of the assignment's quiz. */
export function PracticeTable(props: { learners: ReportedLearner[] }): JSX.Element {
  return (
    <div class="practice-table" role="region" aria-label="Each learner in each skill" tabindex="0">
      <table>
        <thead>
          <tr>
            <th scope="col">Learner</th>
            <Show when={props.learners.some(({ quiz }) => quiz)}>
              <th scope="col">Quiz</th>
            </Show>
            <For each={skills}>{({ name }) => <th scope="col">{name}</th>}</For>
          </tr>
        </thead>
        <tbody>
          <For each={props.learners}>
            {({ name, quiz, skills: own }) => (
              <tr>
                <th scope="row">{name}</th>
                {quiz && <td>{quizInWords(quiz)}</td>}
                <For each={skills}>{({ id }) => cell(own.find(({ skill }) => skill === id))}</For>
              </tr>
            )}
          </For>
        </tbody>
      </table>
    </div>
  )
}

function cell(skill: ReportedSkill | undefined): JSX.Element {
  return (
    <td title={skill?.weakSpots.length ? `Weak spots: ${skill.weakSpots.join(', ')}` : undefined}>
      {skill?.level}
      {skill && <small>{`${skill.right} of ${skill.answered} right`}</small>}
    </td>
  )
}
