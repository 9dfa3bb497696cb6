import { For, Show, untrack, type JSX } from 'solid-js'
import type { Block, Example, LessonPage } from '../../main/api/types'
import { useTutor } from '../app/tutor'
import { Icon } from '../controls/Icon'
import { Prose } from '../text/Prose'
import { createBench } from '../workbench/createBench'
import { Workbench } from '../workbench/Workbench'
import type { Benches } from './benches'
import { calloutNames, needsRun } from './block-facts'
import { HeldBack } from './HeldBack'
import { flattened, searchableHtml } from './nesting'
import { PredictionView } from './PredictionView'
import { SuggestedChangeView } from './SuggestedChangeView'

const calloutIcons = { answer: 'done', misconception: 'warning', note: 'info' } as const

export function Blocks(props: {
  blocks: Block[]
  page: LessonPage
  benches: Benches
}): JSX.Element {
  return <For each={props.blocks}>{(block) => viewOf(block, props.page, props.benches)}</For>
}

function viewOf(block: Block, page: LessonPage, benches: Benches): JSX.Element {
  switch (block.kind) {
    case 'text':
      return <Prose html={block.html} />
    case 'example':
      return <ExampleView example={block} page={page} benches={benches} />
    case 'prediction':
      return <PredictionView prediction={block} page={page} />
    case 'after':
      return (
        <HeldBack
          lesson={page.id}
          predictions={[block.prediction]}
          html={searchableHtml(block.blocks)}
          note="The next part shows the answer. It appears when you have made your prediction."
        >
          <Blocks blocks={block.blocks} page={page} benches={benches} />
        </HeldBack>
      )
    case 'try':
      return (
        <Show when={benches.get(block.example)} keyed>
          {(bench) => <SuggestedChangeView change={block} bench={bench} />}
        </Show>
      )
    case 'callout':
      return (
        <div class={`callout ${block.tone}`} role="note">
          <div>
            <p class="eyebrow">
              <Icon name={calloutIcons[block.tone]} />
              {calloutNames[block.tone]}
            </p>
            <Show when={block.title !== calloutNames[block.tone]}>
              <Prose class="callout-title" html={block.title} />
            </Show>
          </div>
          <Blocks blocks={block.blocks} page={page} benches={benches} />
        </div>
      )
  }
}

function ExampleView(props: { example: Example; page: LessonPage; benches: Benches }): JSX.Element {
  const { example, page, benches } = untrack(() => ({ ...props }))
  const examples = flattened(page.blocks).filter((block) => block.kind === 'example')
  const number = examples.indexOf(example) + 1
  const bench = createBench(useTutor().api, {
    label: `Example ${number}`,
    original: example.snippet,
    counterparts: example.counterparts,
    showsValues: example.showsValues,
  })
  benches.add(example.id, bench)
  return (
    <Workbench
      bench={bench}
      lesson={page.id}
      show={example.show}
      switches={example.switches}
      invitesRun={needsRun(example)}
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
