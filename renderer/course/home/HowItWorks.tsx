import { For, type JSX } from 'solid-js'
import { Icon } from '../../controls/Icon'

const parts = [
  { icon: 'tree', title: 'Try', text: 'Change the code, and see step by step why it fails.' },
  {
    icon: 'hint',
    title: 'Predict',
    text: 'Choose an answer first. If it is wrong, the question comes back for review.',
  },
  { icon: 'done', title: 'Solve', text: 'Pass the exercise, then compare with the model answer.' },
] as const

export function HowItWorks(): JSX.Element {
  return (
    <ol class="how-it-works" aria-label="How a lesson works">
      <For each={parts}>
        {({ icon, title, text }) => (
          <li>
            <Icon name={icon} />
            <p>
              <b>{title}.</b> {text}
            </p>
          </li>
        )}
      </For>
    </ol>
  )
}
