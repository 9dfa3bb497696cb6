import type { JSX } from 'solid-js'
import { count } from '../../main/shared/words'
import { Diff } from './Diff'

const sides = {
  yours: { title: 'Your answer', only: 'Only in your answer:' },
  model: { title: 'Model answer', only: 'Only in the model answer:' },
}

export function AnswerDiff(props: { yours: string; model: string }): JSX.Element {
  return <Diff yours={props.yours} model={props.model} sides={sides} summary={summary} />
}

function summary(places: number): string {
  return places === 0
    ? 'Your answer is the same as the model answer.'
    : `They differ in ${count(places, 'place')}. The model answer is one good way, not the only one.`
}
