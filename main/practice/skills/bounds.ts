import { traceStep } from '../../explain/inference/steps'
import type { Step } from '../../explain/explanation'
import { inBackticks, uncapitalised } from '../../explain/sentences'
import { tryChanges } from '../changes'
import { choose, reversed, rightFirst, shown } from '../choices'
import type { DrillCompiler } from '../compiler'
import { classesOf, drawDomain, drawRelated, withClasses, withFamily } from '../domains'
import type { Domain } from '../domains'
import { causeOf, choiceInWords, comparisonInWords, failures } from '../explanations'
import { about, doesItCompile, yesOrNo, type Draw, type DrillForm, type DrillTopic } from '../form'
import { instance, program, template } from '../syntax'
import { bare, collections, functions, ownWrappers, type Wrapper } from '../wrappers'

const upperBounds = about('Upper bounds', 'upper-bounds')
const lowerBounds = about('Lower bounds', 'lower-bounds')

/** That the first type must be a subtype of the second. */
type Demand = [string, string]

interface Bounded {
  /** What stands in the brackets, such as `A <: Pet`. */
  parameters: string
  /** What could stand in their place, with what the bounds demand of it. */
  arguments: { text: string; demands: Demand[] }[]
  definitions: string[]
  about: DrillTopic
}

function drawWrapper(domain: Domain, { random }: Draw): Wrapper {
  const all = [...collections, ...functions, ...ownWrappers(domain, random)]
  return random.pick(all.filter(({ sign }) => sign !== 0))
}

function between(domain: Domain, { around, definitions }: Wrapper, low = '', high = ''): Bounded {
  const [lower, upper] = [low && around(low), high && around(high)]
  return {
    parameters: `A${lower && ` >: ${lower}`}${upper && ` <: ${upper}`}`,
    arguments: [...classesOf(domain), 'Any'].map(around).map((text) => ({
      text,
      demands: (
        [
          [lower, text],
          [text, upper],
        ] as Demand[]
      ).filter((demand) => !demand.includes('')),
    })),
    definitions,
    about:
      lower && upper
        ? about('Two bounds together', 'lower-bounds')
        : lower
          ? lowerBounds
          : upperBounds,
  }
}

function drawBounded(domain: Domain, draw: Draw): Bounded {
  const { random, level } = draw
  const { top, middle, bottom, cousin } = domain
  const upper = (wrapper: Wrapper): Bounded => between(domain, wrapper, '', middle)
  const lower = (wrapper: Wrapper): Bounded =>
    between(domain, wrapper, random.pick([middle, bottom, cousin]))
  if (level === 1) return random.chance(0.7) ? upper(bare) : lower(bare)
  if (level === 2) {
    if (random.chance(0.4)) return between(domain, bare, bottom, random.pick([middle, top]))
    return random.chance()
      ? lower(bare)
      : upper(random.pick(collections.filter(({ sign }) => sign)))
  }
  if (random.chance(0.7)) return random.pick([upper, lower])(drawWrapper(domain, draw))
  const isUpper = random.chance()
  const pairs = classesOf(domain).flatMap((a) => classesOf(domain).map((b): Demand => [a, b]))
  return {
    parameters: `A, B ${isUpper ? '<:' : '>:'} A`,
    arguments: random
      .sample(
        pairs.filter(([a, b]) => a !== b),
        12,
      )
      .map(([a, b]) => ({ text: `${a}, ${b}`, demands: [isUpper ? [b, a] : [a, b]] })),
    definitions: [],
    about: about('One parameter bounds another', isUpper ? 'upper-bounds' : 'lower-bounds'),
  }
}

/** Whether the type arguments are within the bounds, with one derivation for each bound. */
async function boundsStep(
  compiler: DrillCompiler,
  definitions: string,
  { text, demands }: Bounded['arguments'][number],
): Promise<Step> {
  const steps: Step[] = []
  for (const demand of demands) steps.push(await compiler.compare(definitions, ...demand))
  const needs = demands.map(
    ([sub, sup]) => `${inBackticks(sub)} must be a subtype of ${inBackticks(sup)}`,
  )
  const status = steps.every((step) => step.status === 'holds') ? 'holds' : 'fails'
  return {
    claim: `[${text}]`,
    status,
    why: `For ${inBackticks(`[${text}]`)}, ${needs.join(', and ')}.`,
    steps,
  }
}

function boundsInWords({ why, status, steps }: Step): string {
  const deciding = steps.filter((step) => step.status === status)
  if (deciding.some((step) => step.steps.length > 0))
    return [why, ...deciding.map(comparisonInWords)].join(' ')
  return `${why} ${status === 'holds' ? 'That holds' : 'That fails'}: ${deciding
    .map((step) => uncapitalised(step.why).slice(0, -1))
    .join(', and ')}.`
}

const whichArgument: DrillForm<{ domain: Domain; bounded: Bounded }> = {
  id: 'which-argument',
  levels: [1, 2, 3],
  generate(draw) {
    const domain = drawDomain(draw.random)
    return { domain, bounded: drawBounded(domain, draw) }
  },
  async judge({ domain, bounded }, compiler, { random, scala }) {
    const [name] = domain.holders
    const own = [...bounded.definitions, `class ${name}[${bounded.parameters}]`]
    const code = withFamily(domain, own.join('\n'))
    const typeOf = ({ text }: { text: string }): string => `${name}[${text}]`
    const partition = await compiler.partition(
      code,
      bounded.arguments,
      (each) => `val made = ${instance(scala, typeOf(each))}`,
    )
    const isNegative =
      partition.accepted.length > 2 && (partition.rejected.length < 3 || random.chance())
    const chosen = choose(isNegative ? reversed(partition) : partition, random, typeOf)
    if (!chosen) return undefined
    const steps: Step[] = []
    for (const each of rightFirst(chosen)) {
      const step = await boundsStep(compiler, code, each)
      if ((step.status === 'holds') !== partition.accepted.includes(each)) return undefined
      steps.push({ ...step, claim: typeOf(each) })
    }
    return {
      code,
      question: `Which of these types does the compiler ${isNegative ? 'reject' : 'accept'}?`,
      ...shown(chosen, (each) => inBackticks(typeOf(each))),
      about: bounded.about,
      explanation: { plain: steps.slice(0, 1).map(boundsInWords).join(), steps },
    }
  },
}

const writtenArgument: DrillForm<{ domain: Domain; bounded: Bounded }> = {
  id: 'written-argument',
  levels: [1, 2, 3],
  outcomes: yesOrNo,
  generate: whichArgument.generate,
  async judge({ domain, bounded }, compiler, { random }) {
    const argument = random.pick(bounded.arguments)
    if (argument.demands.some(([sub, sup]) => sub === sup) && random.chance()) return undefined
    const method = `def emptyList[${bounded.parameters}]: List[A] = Nil`
    const own = [...bounded.definitions, method].join('\n')
    const code = withClasses(domain, own, `val result = emptyList[${argument.text}]`)
    const compiles = await compiler.compiles(code)
    const step = await boundsStep(compiler, withFamily(domain, own), argument)
    if (compiles !== (step.status === 'holds')) return undefined
    const explanation = { plain: boundsInWords(step), steps: [step] }
    return { code, ...doesItCompile(compiles), about: bounded.about, explanation }
  },
}

/** The type argument is left to the compiler, which may choose one above the value's class. */
const inferredArgument: DrillForm<{ code: string; call: string }> = {
  id: 'inferred-argument',
  levels: [2, 3],
  outcomes: yesOrNo,
  generate({ random, level, scala }) {
    const domain = drawDomain(random)
    const { top, middle, bottom } = domain
    const bound = random.pick([
      `<: ${middle}`,
      `<: ${middle}`,
      `>: ${middle}`,
      `>: ${bottom} <: ${random.pick([middle, top])}`,
    ])
    const values = random.sample(classesOf(domain), level - 1).map((name) => instance(scala, name))
    const parameters = level === 2 ? 'value: A' : 'value: A, other: A'
    const call = `keep(${values.join(', ')})`
    const method = `def keep[A ${bound}](${parameters}): A = value`
    return { code: withClasses(domain, method, `val result = ${call}`), call }
  },
  async judge({ code, call }, compiler) {
    const checked = await compiler.check(code)
    const from = code.lastIndexOf(call)
    const trace = checked.compiles && (await compiler.trace(code, { from, to: from + call.length }))
    const [step] = trace ? [traceStep(trace, code)] : failures(checked, 'variance')
    if (!step) return undefined
    const inferred = 'No type argument is written, so the compiler looks for an `A` that fits'
    const outcome = trace
      ? choiceInWords(step.steps.at(-1) ?? step)
      : `There is none. ${causeOf(step).why}`
    return {
      code,
      ...doesItCompile(checked.compiles),
      about: about('Bounds and inference', code.includes('>:') ? 'lower-bounds' : 'upper-bounds'),
      explanation: { plain: `${inferred} the call and the bounds. ${outcome}`, steps: [step] },
    }
  },
}

interface Unbounded {
  domain: Domain
  definitions: string[]
  parameter: string
  /** The types that a bound may name. */
  types: string[]
  write: (parameter: string) => string
}

function drawUnbounded(draw: Draw): Unbounded {
  const { random, level, scala } = draw
  const domain = drawDomain(random)
  const [name] = domain.holders
  const [lower, upper] = drawRelated(domain, random)
  const plain = { domain, definitions: [], parameter: 'A', types: classesOf(domain) }
  const gives = (): Unbounded => ({
    ...plain,
    write: (bounded) =>
      `def keep[${bounded}](value: A): ${upper} = value\nval result = keep[${lower}](${instance(scala, lower)})`,
  })
  const takes = (): Unbounded => ({
    ...plain,
    write: (bounded) =>
      `def make[${bounded}]: A = ${instance(scala, lower)}\nval result = make[${upper}]`,
  })
  const wraps = (): Unbounded => {
    const { around, definitions } = drawWrapper(domain, draw)
    const [found = '', required = ''] = random.shuffle(['A', domain.middle]).map(around)
    const write = (bounded: string): string =>
      `def pass[${bounded}](value: ${found}): ${required} = value`
    return { ...plain, definitions, write }
  }
  const member = (): Unbounded => {
    const [sign, field, method] = random.pick([
      ['+', 'def items: List[A]', 'def add[#](item: B): List[B] = item :: items'],
      ['+', 'def spare: Option[A]', 'def orElse[#](other: B): B = spare.getOrElse(other)'],
      ['-', 'def put(item: A): Unit', 'def putFirst[#](items: List[B]): Unit = put(items.head)'],
      ['-', 'def test: A => Boolean', 'def narrowed[#]: B => Boolean = test'],
    ] as const)
    const write = (bounded: string): string =>
      template(scala, `trait ${name}[${sign}A]`, [field, method.replace('#', bounded)])
    return { ...plain, parameter: 'B', types: ['A', domain.middle, domain.top], write }
  }
  return random.pick(
    { 1: [gives, gives, takes], 2: [takes, wraps, wraps], 3: [wraps, member] }[level],
  )()
}

const whichBound: DrillForm<Unbounded> = {
  id: 'which-bound',
  levels: [1, 2, 3],
  generate: drawUnbounded,
  async judge({ domain, parameter, types, write, ...rest }, compiler, { random }) {
    const definitions = withFamily(domain, rest.definitions.join('\n'))
    // Each type is offered in both directions, so that the direction is always in question.
    const pairs = random
      .shuffle(types)
      .map((type) => ['<:', '>:'].map((sign) => `${parameter} ${sign} ${type}`))
    const { accepted } = await compiler.partition(definitions, pairs.flat(), write)
    const withRight = (count: number): string[] =>
      pairs.find((pair) => pair.filter((each) => accepted.includes(each)).length === count) ?? []
    const options = random.shuffle([...withRight(1), ...withRight(0)])
    if (options.length < 4) return undefined
    const tried = await tryChanges(compiler, {
      definitions,
      options,
      apply: write,
      topic: 'variance',
    })
    const code = program(definitions, write(parameter))
    const [failure] = failures(await compiler.check(code), 'variance')
    if (!tried || !failure) return undefined
    const isUpper = tried.right.includes('<:')
    const bound = `${isUpper ? 'subtype' : 'supertype'} of ${inBackticks(tried.right.slice(5))}`
    const fault =
      causeOf(failure) === failure
        ? `Without a bound, the code needs ${inBackticks(failure.claim)}, and nothing says that this holds.`
        : `Without a bound, ${comparisonInWords(failure)}`
    const plain = `${fault} ${inBackticks(tried.right)} says that ${inBackticks(parameter)} is a ${bound}, and with that the code compiles.`
    return {
      code,
      question: `This code does not compile. Which bound on ${inBackticks(parameter)} makes it compile?`,
      ...shown(tried, inBackticks),
      about: isUpper ? upperBounds : lowerBounds,
      explanation: { plain, steps: [failure, ...tried.steps] },
    }
  },
}

export const boundsForms = [whichArgument, writtenArgument, inferredArgument, whichBound]
