import type { Step } from '../../explain/explanation'
import { inBackticks } from '../../explain/sentences'
import type { Pattern } from '../../typechecker/facts/extractors'
import { chooseChanges, type TriedChanges } from '../changes'
import { choose, shown } from '../choices'
import type { Checked } from '../compiler'
import { drawDomain } from '../domains'
import type { DrillExplanation } from '../drill'
import { causeOf, derivations } from '../explanations'
import { about, doesItCompile, yesOrNo, type Draw, type DrillForm, type DrillTopic } from '../form'
import { block, program, restPattern, template } from '../syntax'

/** The signature of an extractor. */
interface Shape {
  method: 'unapply' | 'unapplySeq'
  result: string
  /** A class that the result names. */
  definition?: string
  about: DrillTopic
}

interface ExtractorCandidate {
  shape: Shape
  /** All that the level has, the drawn one too. */
  shapes: Shape[]
  patterns: string[]
  /** The types that a name in a pattern might be thought to have. */
  types: string[]
  extractor: (shape: Shape) => string
  match: (pattern: string, body?: string) => string
}

const tests = about('Extractors that only test', 'unapply-result-types')
const single = about('One value in an Option', 'first-unapply')
const tuples = about('Several values in a tuple', 'unapply-result-types')
const sequences = about('Sequences and unapplySeq', 'unapply-seq')
const nameBased = about('Results with isEmpty and get', 'name-based-extractors')

function drawSetting({ random, level, scala }: Draw): ExtractorCandidate {
  const domain = drawDomain(random)
  const name = random.pick(['Parts', 'Details', 'Facts', 'Info'])
  const [a = '', b = '', c = ''] = random.shuffle(['String', 'Int', 'Double'])
  const literals: Record<string, string> = {
    String: `"${random.pick(domain.text.values)}"`,
    Int: `${random.pick(domain.number.values)}`,
  }
  const unapply = (result: string, topic: DrillTopic, definition?: string): Shape => ({
    method: 'unapply',
    result,
    about: topic,
    definition,
  })
  const unapplySeq = (result: string): Shape => ({ method: 'unapplySeq', result, about: sequences })
  const found = (type: string): string =>
    template(scala, 'trait Found', ['def isEmpty: Boolean', `def get: ${type}`])
  const simple = [
    unapply('Boolean', tests),
    unapply(`Option[${a}]`, single),
    unapply(`Option[(${a}, ${b})]`, tuples),
    unapply(`Option[(${a}, ${b}, ${c})]`, tuples),
    unapply('Option[Boolean]', single),
  ]
  const middling = [
    unapply(`Option[List[${a}]]`, sequences),
    unapply(`Option[Option[${a}]]`, single),
    unapply(`Option[(${a}, (${b}, ${c}))]`, tuples),
    unapply(`Option[(${a}, List[${b}])]`, tuples),
    unapplySeq(`Option[Seq[${a}]]`),
  ]
  const hard = [
    unapplySeq(`Option[(${a}, Seq[${b}])]`),
    unapplySeq(`Option[(${a}, ${b}, Seq[${c}])]`),
    unapplySeq(`Option[Seq[(${a}, ${b})]]`),
    unapply('Found', nameBased, found(random.pick([a, `(${a}, ${b})`, `List[${a}]`]))),
    unapply(`Option[((${a}, ${b}), ${c})]`, tuples),
  ]
  const shapes = { 1: simple, 2: middling, 3: hard }[level]
  const plain = ['', 'x', 'x, y', 'x, y, z', 'w, x, y, z', ...Object.values(literals)]
  const nested = ['x :: _', 'Some(x)', 'x, (y, z)', '(x, y), z', 'x, y :: _', '(x, y)']
  const rest = restPattern(scala)
  const parts = level === 1 ? plain : [...plain.slice(0, 4), ...nested, rest, `x, ${rest}`]
  return {
    shape: random.pick(shapes),
    shapes: level === 1 ? simple : [...simple, ...shapes],
    patterns: parts.map((each) => `${name}(${each})`),
    types: [a, b, c, domain.bottom, `Option[${a}]`, `List[${a}]`, `Seq[${a}]`, `Seq[${b}]`].concat(
      [`(${a}, ${b})`, `(${b}, ${c})`, `List[${b}]`, `Seq[${c}]`, 'Boolean'].slice(0, level * 2),
    ),
    extractor: ({ method, result, definition = '' }) =>
      program(
        `class ${domain.bottom}\n${definition}`,
        template(scala, `object ${name}`, [
          `def ${method}(item: ${domain.bottom}): ${result} = ???`,
        ]),
      ),
    match: (pattern, body = '1') =>
      block(scala, `def read(item: ${domain.bottom}): Int = item match`, [
        `case ${pattern} => ${body}`,
        'case _ => 0',
      ]),
  }
}

function stepsIn(step: Step): Step[] {
  return [step, ...step.steps.flatMap(stepsIn)]
}

/** How the extractor's result is read, and where the pattern departs from that. */
function explainPattern(checked: Checked): DrillExplanation | undefined {
  const [root] = derivations(checked, 'extractors')
  const first = root?.steps[0]
  const call = first && stepsIn(first).find(({ claim }) => /^\w+\.unapply/.test(claim))
  if (!first || !call || checked.compiles === (first.status === 'fails')) return undefined
  const ending = checked.compiles ? 'The pattern fits that.' : causeOf(first).why
  const opening = `The pattern calls ${inBackticks(call.claim)}.`
  return { plain: [...new Set([opening, call.why, ending])].join(' '), steps: [first] }
}

/**
 * Some patterns are legal and yet make no fair question: those that get a warning, and those that
 * test a number for something that it can never be.
 */
function isPlain({ diagnostics, compiles, facts }: Checked): boolean {
  const isOdd = ({ kind, input = '', parts }: Pattern): boolean =>
    parts.some(isOdd) ||
    (kind === 'literal' ? input === 'Double' : parts.length > 0 && /^(Int|Double)$/.test(input))
  const pattern = facts.extractors?.[0]?.cases[0]?.pattern
  const isWarned = diagnostics.some(({ severity }) => severity !== 'error')
  return !isWarned && !(compiles && pattern && isOdd(pattern))
}

function explainChoices({ checked, steps }: TriedChanges): DrillExplanation | undefined {
  const plain = isPlain(checked) ? explainPattern(checked)?.plain : undefined
  return plain === undefined ? undefined : { plain, steps }
}

const whichPattern: DrillForm<ExtractorCandidate> = {
  id: 'which-pattern',
  levels: [1, 2, 3],
  generate: drawSetting,
  async judge({ shape, patterns, extractor, match }, compiler, { random }) {
    const code = extractor(shape)
    const changes = {
      definitions: code,
      options: patterns,
      apply: match,
      topic: 'extractors',
    } as const
    const tried = await chooseChanges(compiler, changes, random)
    const explanation = tried && explainChoices(tried)
    if (!tried || !explanation) return undefined
    const question = 'Which of these patterns does the compiler accept for this extractor?'
    return { code, question, ...shown(tried, inBackticks), about: shape.about, explanation }
  },
}

const whichResult: DrillForm<ExtractorCandidate & { pattern: string }> = {
  id: 'which-result',
  levels: [1, 2, 3],
  generate(draw) {
    const candidate = drawSetting(draw)
    return { ...candidate, pattern: draw.random.pick(candidate.patterns) }
  },
  async judge({ shapes, pattern, extractor, match }, compiler, { random }) {
    const offered = shapes.filter(({ definition }) => !definition)
    const textOf = ({ method, result }: Shape): string => `def ${method}(…): ${result}`
    const shapeOf = (text: string): Shape | undefined =>
      offered.find((each) => textOf(each) === text)
    const write = (shape?: Shape): string =>
      program(
        extractor(shape ?? { method: 'unapply', result: 'Unit', about: tests }),
        match(pattern),
      )
    const apply = (text: string): string => write(shapeOf(text))
    const changes = {
      definitions: '',
      options: offered.map(textOf),
      apply,
      topic: 'extractors',
    } as const
    const tried = await chooseChanges(compiler, changes, random)
    const explanation = tried && explainChoices(tried)
    if (!tried || !explanation) return undefined
    return {
      code: write(),
      question:
        'This code does not compile. Which method, in place of `unapply`, makes it compile?',
      ...shown(tried, inBackticks),
      about: shapeOf(tried.right)?.about ?? tests,
      explanation,
    }
  },
}

const doesItFit: DrillForm<ExtractorCandidate> = {
  id: 'does-it-compile',
  levels: [1, 2, 3],
  outcomes: yesOrNo,
  generate: drawSetting,
  async judge({ shape, patterns, extractor, match }, compiler, { random, aim }) {
    const { accepted, rejected } = await compiler.partition(extractor(shape), patterns, (each) =>
      match(each),
    )
    const [pattern] = random.shuffle(aim === 'Yes' ? accepted : rejected)
    if (pattern === undefined) return undefined
    const code = program(extractor(shape), match(pattern))
    const checked = await compiler.check(code)
    const explanation = explainPattern(checked)
    if (!explanation || !isPlain(checked)) return undefined
    return { code, ...doesItCompile(checked.compiles), about: shape.about, explanation }
  },
}

const typeOfName: DrillForm<ExtractorCandidate> = {
  id: 'type-of-name',
  levels: [1, 2, 3],
  generate: drawSetting,
  async judge({ shape, patterns, types, extractor, match }, compiler, { random }) {
    const definitions = extractor(shape)
    const { accepted } = await compiler.partition(definitions, patterns, (each) => match(each))
    const [pattern = ''] = random.shuffle(accepted)
    const name = pattern.match(/\b([xyz]|rest)\b/g)?.at(-1)
    if (!name) return undefined
    // A `Set` is invariant, so only the same type is accepted.
    const partition = await compiler.partition(definitions, types, (type) =>
      match(pattern, `{ val one = Set(${name}); val same: Set[${type}] = one; 1 }`),
    )
    const chosen = choose(partition, random)
    const code = program(definitions, match(pattern))
    const checked = await compiler.check(code)
    const explanation = explainPattern(checked)
    if (!chosen || !explanation || !isPlain(checked)) return undefined
    const plain = explanation.plain.replace(
      /The pattern fits that\.$/,
      `In this pattern, ${inBackticks(name)} has the type ${inBackticks(chosen.right)}.`,
    )
    return {
      code,
      question: `Which type does ${inBackticks(name)} have in the pattern?`,
      ...shown(chosen, inBackticks),
      about: shape.about,
      explanation: { ...explanation, plain },
    }
  },
}

export const extractorShapeForms = [whichPattern, whichResult, doesItFit, typeOfName]
