import type { Step } from '../../../explain/explanation'
import { inBackticks } from '../../../explain/sentences'
import { choose, reversed, rightFirst, shown } from '../../choices'
import type { DrillCompiler } from '../../compiler'
import { classesOf, drawDomain, withClasses, withFamily, type Domain } from '../../domains'
import { comparisonInWords } from '../../explanations'
import { doesItCompile, yesOrNo, type Draw, type DrillForm } from '../../form'
import type { Random } from '../../random'
import { partitionReasons, type Claim, type Reason } from '../../reasons'
import { program } from '../../syntax'
import { collections, functions, signs, varianceOf, type Sign } from '../../wrappers'
import { drawClasses, drawShape, oneParameter, twoParameters } from './shapes'
import type { NamedShape, Shape } from './shapes'

const passing = (found: string, required: string): string =>
  `def pass(value: ${found}): ${required} = value`

interface Use {
  code: string
  /** The code without the use. */
  definitions: string
  found: string
  required: string
  shape: Shape
}

/** Code that gives a value of one type where another is expected. */
function use(domain: Domain, shape: Shape, found: string, required: string, { random }: Draw): Use {
  const lines = random.pick([
    passing(found, required),
    `def offered: ${found} = ???\ndef wanted: ${required} = offered`,
    `def accept(value: ${required}): Unit = ()\ndef send(value: ${found}): Unit = accept(value)`,
  ])
  const code = withClasses(domain, shape.definitions.join('\n'), lines)
  return { code, definitions: code.slice(0, code.indexOf(lines)), found, required, shape }
}

const isItAccepted: DrillForm<Use> = {
  id: 'does-it-compile',
  levels: [1, 2, 3],
  outcomes: yesOrNo,
  generate(draw) {
    const { random, aim } = draw
    const domain = drawDomain(random)
    const shape = drawShape(domain, draw)
    const broken = aim === 'No' ? random.below(shape.signs.length) : undefined
    const [from, to] = drawClasses(shape, domain, random, broken)
    const [found, required] = [shape.found(from), shape.required(to)]
    return found === required ? undefined : use(domain, shape, found, required, draw)
  },
  async judge({ code, definitions, found, required, shape }, compiler) {
    const compiles = await compiler.compiles(code)
    const root = await compiler.compare(definitions, found, required)
    // A conversion is not subtyping.
    if (compiles !== (root.status === 'holds')) return undefined
    const explanation = { plain: comparisonInWords(root), steps: [root] }
    return { code, ...doesItCompile(compiles), about: shape.about, explanation }
  },
}

interface Search {
  definitions: string
  shape: Shape
  /** The code states the required type, and the choices are found types. Or the other way round. */
  isRequired: boolean
  stated: string
  types: string[]
}

const whichType: DrillForm<Search> = {
  id: 'which-type',
  levels: [1, 2, 3],
  generate(draw) {
    const { random } = draw
    const domain = drawDomain(random)
    const shape = drawShape(domain, draw)
    if (shape.signs.every((sign) => sign === 0)) return undefined
    const isRequired = random.chance()
    const [own, other] = isRequired ? [shape.required, shape.found] : [shape.found, shape.required]
    const stated = own(shape.signs.map(() => random.pick([domain.middle, ...classesOf(domain)])))
    const classes = shape.signs.length === 1 ? [...classesOf(domain), 'Any'] : classesOf(domain)
    const combinations = shape.signs.reduce<string[][]>(
      (starts) => starts.flatMap((start) => classes.map((name) => [...start, name])),
      [[]],
    )
    const types = random.sample(combinations.map(other), 14).filter((type) => type !== stated)
    const definitions = withFamily(domain, shape.definitions.join('\n'))
    return { definitions, shape, isRequired, stated, types }
  },
  async judge({ definitions, shape, isRequired, stated, types }, compiler, { random }) {
    const sides = (type: string): [string, string] => (isRequired ? [type, stated] : [stated, type])
    const partition = await compiler.partition(definitions, types, (type) =>
      passing(...sides(type)),
    )
    const isNegative = partition.accepted.length > partition.rejected.length
    const chosen = choose(isNegative ? reversed(partition) : partition, random)
    if (!chosen) return undefined
    const steps: Step[] = []
    for (const type of rightFirst(chosen)) {
      const step = await compiler.compare(definitions, ...sides(type))
      if ((step.status === 'holds') !== partition.accepted.includes(type)) return undefined
      steps.push(step)
    }
    const can = isNegative ? 'NOT ' : ''
    return {
      code: program(
        definitions,
        isRequired ? `def accept(value: ${stated}): Unit = ()` : `def offered: ${stated} = ???`,
      ),
      question: isRequired
        ? `Which type of value can you ${can}pass to \`accept\`?`
        : `Which type can you ${can}write for \`T\` in \`def wanted: T = offered\`?`,
      ...shown(chosen, inBackticks),
      about: shape.about,
      explanation: { plain: steps.slice(0, 1).map(comparisonInWords).join(), steps },
    }
  },
}

interface Rule extends Reason {
  sign: Sign
  /** That the two arguments do not meet its demand. */
  unmet: Claim
}

/**
 * That a place has this variance, that it makes the demand of `direction`, and that the two
 * arguments do not meet that. Many learners know a variance's name and mix up its direction.
 */
function rule(
  shape: NamedShape,
  place: number,
  [sign, direction]: readonly [Sign, Sign],
  [found, required]: [string, string],
): Rule {
  const at = (type: string): string =>
    shape.found(shape.signs.map((_, index) => (index === place ? type : 'Int')))
  const [sub, sup] = direction < 0 ? [required, found] : [found, required]
  const demand =
    sign === 0
      ? `${inBackticks(sub)} must be the same type as ${inBackticks(sup)}`
      : `${inBackticks(sub)} must be a subtype of ${inBackticks(sup)}`
  const unmet = {
    code: sign === 0 ? passing(`Set[${sub}]`, `Set[${sup}]`) : passing(sub, sup),
    compiles: false,
  }
  return {
    sign,
    unmet,
    text: `${shape.describe(place, varianceOf(sign))}, so ${demand}.`,
    claims: [
      unmet,
      ...[sign, direction].flatMap((each) => [
        { code: passing(at('String'), at('AnyRef')), compiles: each > 0 },
        { code: passing(at('AnyRef'), at('String')), compiles: each < 0 },
      ]),
    ],
  }
}

const signsAndDirections = [
  [1, 1],
  [1, -1],
  [-1, 1],
  [-1, -1],
  [0, 0],
] as const

/** A rule that the classes meet can be ruled out with no thought of variance, so few are offered. */
async function plausibleWrongRules(
  wrong: Rule[],
  definitions: string,
  compiler: DrillCompiler,
  random: Random,
): Promise<Rule[]> {
  const { accepted, rejected } = await compiler.partition(
    definitions,
    wrong,
    ({ unmet }) => unmet.code,
  )
  return [...rejected, ...random.sample(accepted, Math.max(0, 3 - rejected.length))]
}

const whyRejected: DrillForm<Use & { rules: Rule[] }> = {
  id: 'why-rejected',
  levels: [1, 2, 3],
  outcomes: () => signs.map(varianceOf),
  generate(draw) {
    const { random, level, aim } = draw
    const domain = drawDomain(random)
    const sign = signs.find((each) => varianceOf(each) === aim) ?? 0
    const shape = random.until(
      () => (level === 1 ? oneParameter(domain, sign, random) : twoParameters(domain, random)),
      (each) => each.signs.includes(sign),
    )
    if (!shape) return undefined
    const broken = shape.signs.indexOf(sign)
    const [from, to] = drawClasses(shape, domain, random, broken)
    if (level === 3) {
      const place = random.below(from.length)
      const inner = random.pick([...collections, ...functions].filter((each) => each.sign !== 0))
      const pair = [from[place] ?? '', to[place] ?? ''].map(inner.around)
      const [found = '', required = ''] = inner.sign < 0 ? pair.reverse() : pair
      from[place] = found
      to[place] = required
    }
    const rules = from.flatMap((found, place) =>
      signsAndDirections.map((each) => rule(shape, place, each, [found, to[place] ?? ''])),
    )
    // A rule about two equal types is too easy to rule out.
    if (from.some((found, place) => found === to[place])) return undefined
    return { ...use(domain, shape, shape.found(from), shape.required(to), draw), rules }
  },
  async judge({ code, definitions, found, required, shape, rules }, compiler, { random }) {
    const partition = await partitionReasons(compiler, definitions, rules)
    const [right, ...more] = partition.accepted
    if (!right || more.length > 0 || (await compiler.compiles(code))) return undefined
    const rejected = await plausibleWrongRules(partition.rejected, definitions, compiler, random)
    const chosen = choose({ accepted: [right], rejected }, random, ({ text }) => text)
    if (!chosen) return undefined
    const root = await compiler.compare(definitions, found, required)
    return {
      code,
      question: 'This code does not compile. Which rule does it break?',
      ...shown(chosen, ({ text }) => text),
      outcome: varianceOf(right.sign),
      about: shape.about,
      explanation: { plain: comparisonInWords(root), steps: [root] },
    }
  },
}

export const subtypingForms = [isItAccepted, whichType, whyRejected]
