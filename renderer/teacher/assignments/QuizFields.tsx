import { For, Show, type JSX } from 'solid-js'
import type { AssignmentDraft, Quiz } from '../../../main/api/types'
import { mostQuizQuestions } from '../../../main/shared/quiz'
import { drillLevels, skillIds, skills, type SkillId } from '../../../main/shared/skills'
import { scalaVersions } from '../../../main/shared/snippet'

const lengths = [3, 5, 10, 15, 20, 30, mostQuizQuestions]

type Settings = Pick<AssignmentDraft, 'scala' | 'quiz'>

/** An assignment's Scala version, and its quiz. It has a quiz once a skill is ticked. */
export function QuizFields(props: {
  of: Settings
  onChange(changes: Settings): void
}): JSX.Element {
  const quiz = (): Quiz => props.of.quiz ?? { skills: [], level: 1, questions: 10 }
  function change(changes: Partial<Quiz>): void {
    const next = { ...quiz(), ...changes }
    props.onChange({ quiz: next.skills.length > 0 ? next : undefined })
  }
  const tick = (skill: SkillId, isOn: boolean): void =>
    change({ skills: skillIds.filter((id) => (id === skill ? isOn : quiz().skills.includes(id))) })

  return (
    <>
      <fieldset class="field quiz-skills">
        <legend>
          A quiz of drills on these skills (optional). Each learner gets other drills.
        </legend>
        <For each={skills}>
          {({ id, name }) => (
            <label class="tick">
              <input
                type="checkbox"
                checked={quiz().skills.includes(id)}
                onChange={({ target }) => tick(id, target.checked)}
              />
              {name}
            </label>
          )}
        </For>
      </fieldset>
      <div class="teacher-row">
        <label class="field">
          Version to work in
          <select
            class="input"
            onChange={({ target }) =>
              props.onChange({ scala: scalaVersions.find((one) => one === target.value) })
            }
          >
            <option value="" selected={!props.of.scala}>
              {props.of.quiz ? 'Any, and Scala 3 in the quiz' : 'Any'}
            </option>
            <For each={scalaVersions}>
              {(version) => (
                <option value={version} selected={version === props.of.scala}>
                  Scala {version}
                </option>
              )}
            </For>
          </select>
        </label>
        <Show when={props.of.quiz}>
          <label class="field">
            Level
            <select
              class="input"
              onChange={({ target }) => change({ level: drillLevels[target.selectedIndex] })}
            >
              <For each={drillLevels}>
                {(level) => <option selected={level === quiz().level}>{level}</option>}
              </For>
            </select>
          </label>
          <label class="field">
            Questions
            <select
              class="input"
              onChange={({ target }) => change({ questions: Number(target.value) })}
            >
              <For each={[...new Set([...lengths, quiz().questions])].sort((a, b) => a - b)}>
                {(length) => <option selected={length === quiz().questions}>{length}</option>}
              </For>
            </select>
          </label>
        </Show>
      </div>
    </>
  )
}
