import { Show, untrack, type JSX } from 'solid-js'
import type { ScalaVersion, WrittenPart, WrittenPrediction } from '../../../main/api/types'
import { Radios } from '../Radios'
import { CodeField, TextField } from './Fields'

/** Runs a change to the pack, and saves it. */
export type EditPack = (change: () => unknown) => void

const questions: [WrittenPrediction['asks'], string][] = [
  ['compiles', 'Does this compile?'],
  ['prints', 'What does this print?'],
]

export function PartForm(props: {
  part: WrittenPart
  scala: ScalaVersion
  answer?: string
  edit: EditPack
}): JSX.Element {
  const { part, edit } = untrack(() => ({ ...props }))
  return <>{fieldsOf(part, edit, props)}</>
}

function fieldsOf(
  part: WrittenPart,
  edit: EditPack,
  props: { scala: ScalaVersion; answer?: string },
): JSX.Element {
  if (part.kind === 'text')
    return (
      <TextField
        label="Text"
        rows={4}
        help="Put code between backticks. Markdown works."
        value={part.text}
        onChange={(text) => edit(() => (part.text = text))}
      />
    )
  const code = (label: string): JSX.Element => (
    <CodeField
      label={label}
      code={part.code}
      scala={props.scala}
      onChange={(text) => edit(() => (part.code = text))}
    />
  )
  if (part.kind === 'example') return code('Code of the example')
  const ask = (asks: WrittenPrediction['asks']): void =>
    edit(() => {
      const usual = new Map(questions)
      if (part.question === usual.get(part.asks)) part.question = usual.get(asks) ?? ''
      part.asks = asks
    })
  return (
    <>
      <Radios legend="Kind of question" options={questions} value={part.asks} onChange={ask} />
      <TextField
        label="Question"
        rows={2}
        value={part.question}
        onChange={(text) => edit(() => (part.question = text))}
      />
      {code('Code of the prediction')}
      <Show when={part.asks === 'prints'}>
        <TextField
          label="Wrong choices"
          rows={3}
          isCode
          help="One on each line. Write \n for a new line of output. “Does not compile” and “Throws an exception” may be among them. The right choice is added for you."
          value={part.wrongChoices}
          onChange={(text) => edit(() => (part.wrongChoices = text))}
        />
      </Show>
      <Show when={props.answer}>
        <p class="written-answer">
          The compiler’s answer is: <samp>{props.answer}</samp>
        </p>
      </Show>
      <TextField
        label="Explanation"
        rows={3}
        value={part.explanation}
        onChange={(text) => edit(() => (part.explanation = text))}
      />
    </>
  )
}
