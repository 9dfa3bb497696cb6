import type { Sample } from '../lesson'
import type { Example, SuggestedChange } from '../page'
import type { BoxNode } from '../syntax/nodes'
import { directivesOf, type Context } from './context'
import { applyEdits, parseEdits } from './edits'
import { renderProse } from './prose'
import { nameOutcome, outcomeKeys, readOutcome } from './samples'

/** Reads a `::: try` box. The sample is the example with the change, for `verify` to prove. */
export function readSuggestedChange(
  box: BoxNode,
  example: Example,
  page: Context,
): { block: SuggestedChange; sample: Sample } | undefined {
  const { findings } = page
  const [node, another] = box.children.filter((child) => child.kind === 'code')
  if (node?.info !== 'diff' || another) {
    findings.report(
      box.at,
      `On Scala ${page.scala}, a \`::: try\` box needs exactly one \`\`\`diff fence, with its directives inside.`,
    )
    return undefined
  }
  const { snippet, counterparts } = example
  const context = { ...page, scala: snippet.scala }
  directivesOf([node], context).allowOnly('A suggested change', [...outcomeKeys, 'only'])
  const faults = findings.problems.length
  const code = applyEdits(
    snippet.code,
    node,
    `the example above on Scala ${page.scala}`,
    findings,
  ).trimEnd()
  if (code === snippet.code) {
    if (findings.problems.length === faults) findings.report(node.at, 'This diff changes nothing.')
    return undefined
  }
  const split = box.children.indexOf(node)
  if (split === 0) findings.report(box.at, 'Before the diff, say what to change and what happens.')

  const declared = readOutcome(node, context)
  const outcome = nameOutcome(declared)
  const outcomes = new Map([[snippet.scala, declared]])
  for (const { scala } of counterparts) outcomes.set(scala, readOutcome(node, { ...page, scala }))
  const changed: Example = {
    ...example,
    snippet: { ...snippet, code },
    counterparts: counterparts.map((other) => ({ ...other, code })),
    outcome,
    show: [],
    switches: [],
  }
  return {
    block: {
      kind: 'try',
      before: renderProse(box.children.slice(0, split), findings),
      after: renderProse(box.children.slice(split + 1), findings),
      example: example.id,
      edits: parseEdits(node, findings),
      code,
      outcome,
    },
    sample: { at: node.at, block: changed, outcomes },
  }
}
