import { For, Show, untrack, type JSX } from 'solid-js'
import type { Block, Example, LessonPage } from '../../main/api/types'
import { useTutor } from '../app/tutor'
import { Icon } from '../controls/Icon'
import { Prose } from '../text/Prose'
import { createBench } from '../workbench/createBench'
import { Workbench } from '../workbench/Workbench'
import { PredictionView } from './PredictionView'

const tones = {
  answer: { icon: 'done', name: 'The short answer' },
  misconception: { icon: 'warning', name: 'A common misconception' },
  note: { icon: 'info', name: 'Note' },
} as const

export function Blocks(props: { blocks: Block[]; page: LessonPage }): JSX.Element {
  return <For each={props.blocks}>{(block) => viewOf(block, props.page)}</For>
}

function viewOf(block: Block, page: LessonPage): JSX.Element {
  switch (block.kind) {
    case 'text':
      return <Prose html={block.html} />
    case 'example':
      return <ExampleView example={block} page={page} />
    case 'prediction':
      return <PredictionView prediction={block} page={page} />
    case 'after':
      return <Blocks blocks={block.blocks} page={page} />
    case 'try':
      return <Prose html={block.before + block.after} />
    case 'callout':
      return (
        <div class={`callout ${block.tone}`} role="note">
          <div>
            <p class="eyebrow">
              <Icon name={tones[block.tone].icon} />
              {tones[block.tone].name}
            </p>
            <Show when={block.title !== tones[block.tone].name}>
              <Prose class="callout-title" html={block.title} />
            </Show>
          </div>
          <Blocks blocks={block.blocks} page={page} />
        </div>
      )
  }
}

function ExampleView(props: { example: Example; page: LessonPage }): JSX.Element {
  const { example, page } = untrack(() => ({ ...props }))
  const examples = examplesIn(page.blocks)
  const number = examples.indexOf(example) + 1
  const bench = createBench(useTutor().api, {
    label: `Example ${number}`,
    original: example.snippet,
    counterparts: example.counterparts,
  })
  return (
    <Workbench
      bench={bench}
      lesson={page.id}
      show={example.show}
      switches={example.switches}
      invitesRun={example.outcome === 'prints' || example.outcome === 'throws'}
      givenOpen={bringsNewCode(example, examples.slice(0, number - 1))}
    />
  )
}

/** Some of its given code has not been on the page yet. */
function bringsNewCode({ snippet }: Example, earlier: Example[]): boolean {
  const seen = earlier.flatMap(({ snippet: { code, given = [] } }) => [
    code,
    ...given.map(({ text }) => text),
  ])
  return (snippet.given ?? []).some(({ text }) => !seen.includes(text))
}

function examplesIn(blocks: Block[]): Example[] {
  return blocks.flatMap((block) => {
    if ('blocks' in block) return examplesIn(block.blocks)
    return block.kind === 'example' ? [block] : []
  })
}
