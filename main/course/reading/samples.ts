import { explanationTopics } from '../../explain/explanation'
import type { ScalaVersion } from '../../typechecker/snippet'
import { impliedChoiceId, rightChoice, verdictChoices } from '../choices'
import type { Outcome, Sample } from '../lesson'
import type { Example, Prediction } from '../page'
import { quoted } from '../problems'
import type { BoxNode, CodeNode, Node } from '../syntax/nodes'
import { directivesOf, makeSnippet, type Context } from './context'
import { idPattern, idRule } from './files'
import { renderProse } from './prose'

export const outcomeKeys = ['compiles', 'warns', 'fails', 'prints', 'throws']
const sampleKeys = [...outcomeKeys, 'given', 'options', 'libraries', 'scala', 'only', 'show']

export function readExample(node: CodeNode, defaultId: string, page: Context): Sample {
  const context = pinned(node, page)
  const directives = directivesOf([node], context)
  directives.allowOnly('An example', [...sampleKeys, 'id', 'compare', 'switches', 'values'])
  const id = directives.one('id') ?? defaultId
  if (!idPattern.test(id)) context.findings.report(node.at, `${idRule}.`)
  const snippet = makeSnippet(node.code, directives, context)
  const outcome = readOutcome(node, context)
  const compare = [...new Set(directives.versions('compare'))]
  const counterparts = compare
    .filter((scala) => scala !== context.scala)
    .map((scala) => ({ ...context, scala }))
    .map((other) => makeSnippet(node.code, directivesOf([node], other), other))
  const block: Example = {
    kind: 'example',
    id,
    snippet,
    outcome: nameOutcome(outcome),
    show: directives.among('show', explanationTopics),
    counterparts,
    switches: directives.list('switches'),
    ...(directives.has('values') && { showsValues: true }),
  }
  if (directives.has('id') && block.outcome === 'compiles')
    page.offered.set(id, [...(snippet.given ?? []), { name: `${id}.scala`, text: node.code }])
  const outcomes = new Map<ScalaVersion, Outcome>([[context.scala, outcome]])
  for (const scala of compare) outcomes.set(scala, readOutcome(node, { ...context, scala }))
  return { at: node.at, block, outcomes }
}

export function readPrediction(box: BoxNode, page: Context): Sample | undefined {
  const { findings } = page
  const [node, another] = box.children.filter((child) => child.kind === 'code')
  if (!node || another) {
    findings.report(
      box.at,
      'A prediction holds a question, one ```scala fence, and an explanation.',
    )
    return undefined
  }
  if (!idPattern.test(box.argument))
    findings.report(box.at, `Name the prediction, as in \`::: predict empty-list\`. ${idRule}.`)

  const context = pinned(node, page)
  const directives = directivesOf([node], context)
  directives.allowOnly('A prediction', [...sampleKeys, 'choice'])
  const outcome = readOutcome(node, context)
  const written = directives.all('choice')
  const outputs = written.map(({ value }) => value.trim().replaceAll('\\n', '\n'))
  const choices = outputs.length > 0 ? outputs : [verdictChoices.compiles, verdictChoices.fails]
  for (const { at, id } of written)
    if (id !== undefined && !idPattern.test(id)) findings.report(at, `${idRule}.`)
  const split = box.children.indexOf(node)
  const prose = (nodes: Node[], part: string): string => {
    if (nodes.length === 0) findings.report(box.at, `This prediction needs ${part} its code.`)
    return renderProse(nodes, findings)
  }
  const block: Prediction = {
    kind: 'prediction',
    id: box.argument,
    question: prose(box.children.slice(0, split), 'a question before'),
    snippet: makeSnippet(node.code, directives, context),
    asks: outputs.length > 0 ? 'prints' : 'compiles',
    choices,
    choiceIds: choices.map((choice, index) => written[index]?.id ?? impliedChoiceId(choice)),
    explanation: prose(box.children.slice(split + 1), 'an explanation after'),
    show: directives.among('show', explanationTopics),
  }
  if (new Set(block.choices).size < Math.max(2, block.choices.length))
    findings.report(node.at, 'A prediction needs two or more choices, all different.')
  else if (written.some(({ id }) => block.choiceIds.filter((other) => other === id).length > 1))
    findings.report(node.at, 'Two choices have the same id.')
  if (rightChoice(block, outcome) === undefined)
    findings.report(
      node.at,
      `On Scala ${context.scala}, no \`choice\` is the declared outcome. A choice is an output, ` +
        `with \\n between lines, or one of ${quoted([verdictChoices.fails, verdictChoices.throws])}.`,
    )
  const lacksIds = written.some(
    ({ id, value }) => !id && impliedChoiceId(value.trim()) === value.trim(),
  )
  return { at: node.at, block, outcomes: new Map([[context.scala, outcome]]), lacksIds }
}

function pinned(node: CodeNode, page: Context): Context {
  const [scala = page.scala, another] = directivesOf([node], page).versions('scala')
  if (another) page.findings.report(node.at, '`scala` pins code to one version: 2.12, 2.13 or 3.')
  if (node.info !== 'scala' || !node.code)
    page.findings.report(node.at, 'Directives and their code belong together in a ```scala fence.')
  return { ...page, scala }
}

export function readOutcome(node: CodeNode, context: Context): Outcome {
  const directives = directivesOf([node], context)
  const declared = outcomeKeys.filter((key) => directives.has(key))
  const on = `on Scala ${context.scala}`
  if (declared.length === 0)
    context.findings.report(
      node.at,
      `Declare what this code does ${on}, with a line such as \`//| compiles\`. ` +
        `The outcomes are ${quoted(outcomeKeys)}.`,
    )
  if (declared.length > 1 && (directives.has('compiles') || directives.has('fails')))
    context.findings.report(
      node.at,
      `The outcomes ${quoted(declared)} clash ${on}: \`compiles\` and \`fails\` each stand alone.`,
    )
  return {
    fails: directives.values('fails'),
    warns: directives.values('warns'),
    prints: directives.text('prints'),
    throws: directives.one('throws'),
  }
}

export function nameOutcome({ fails, warns, prints, throws }: Outcome): Example['outcome'] {
  if (fails.length > 0) return 'fails'
  if (throws !== undefined) return 'throws'
  if (prints !== undefined) return 'prints'
  return warns.length > 0 ? 'warns' : 'compiles'
}
