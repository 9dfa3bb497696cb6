import { For, untrack, type JSX } from 'solid-js'
import type { ScalaVersion, WrittenCheck, WrittenExercise } from '../../../main/api/types'
import { hintGrades } from '../../exercise/Hints'
import { Radios } from '../Radios'
import { blankCheck } from './blanks'
import { CodeField, TextField } from './Fields'
import type { EditPack } from './PartForm'

const expectations: [WrittenCheck['expects'], string][] = [
  ['true', 'Its last line is true'],
  ['compiles', 'It compiles'],
  ['fails', 'It does not compile'],
]

export function ExerciseForm(props: {
  exercise: WrittenExercise
  scala: ScalaVersion
  edit: EditPack
}): JSX.Element {
  const { exercise, edit } = untrack(() => ({ ...props }))
  return (
    <>
      <TextField
        label="Task"
        rows={3}
        help="Name everything that the checks use."
        value={exercise.task}
        onChange={(text) => edit(() => (exercise.task = text))}
      />
      <CodeField
        label="Starter"
        code={exercise.starter}
        scala={props.scala}
        onChange={(code) => edit(() => (exercise.starter = code))}
      />
      <CodeField
        label="Solution"
        code={exercise.solution}
        scala={props.scala}
        onChange={(code) => edit(() => (exercise.solution = code))}
      />
      <For each={exercise.checks}>
        {(check, index) => (
          <fieldset class="written-check">
            <legend>Check {index() + 1}</legend>
            <TextField
              label="Name that the learner sees"
              value={check.name}
              onChange={(text) => edit(() => (check.name = text))}
            />
            <TextField
              label="Code that uses the learner’s answer"
              rows={2}
              isCode
              help="For example: total(List(1, 2)) == 3"
              value={check.code}
              onChange={(text) => edit(() => (check.code = text))}
            />
            <Radios
              legend="The check passes if"
              options={expectations}
              value={check.expects}
              onChange={(expects) => edit(() => (check.expects = expects))}
            />
            <button class="tool" onClick={() => edit(() => exercise.checks.splice(index(), 1))}>
              Remove this check
            </button>
          </fieldset>
        )}
      </For>
      <div>
        <button class="button" onClick={() => edit(() => exercise.checks.push(blankCheck()))}>
          Add a check
        </button>
      </div>
      <For each={hintGrades}>
        {(grade, index) => (
          <TextField
            label={`Hint ${index() + 1}: ${grade.toLowerCase()}`}
            rows={1}
            value={exercise.hints[index()] ?? ''}
            onChange={(text) => edit(() => (exercise.hints[index()] = text))}
          />
        )}
      </For>
    </>
  )
}
