import { chosen as chosenCandidate } from '../../../explain/implicits/goals'
import { inBackticks } from '../../../explain/sentences'
import { chooseChanges } from '../../changes'
import { shown } from '../../choices'
import { drawDomain } from '../../domains'
import { about, type DrillForm, type DrillTopic } from '../../form'
import { program } from '../../syntax'
import { explainSearch } from './explanation'
import { drawScene, drawTypeClass, givenLine, likelyToFit, write } from './scenes'
import type { Offer, Scene } from './scenes'

const ambiguity = about('Ambiguity', 'priority-and-ambiguity')
const ranking = about('Which of two is preferred', 'priority-and-ambiguity')
const places = about('Where the search looks', 'where-implicits-are-found')
const fitting = about('The type that is searched for', 'first-implicit-parameter')
const marking = about('Values that are not marked', 'first-implicit-parameter')

function topicOf(scene: Scene): DrillTopic {
  if (likelyToFit(scene) === 2) return ranking
  if (scene.offers.some(({ isMarked }) => !isMarked)) return marking
  return scene.offers.some(({ type }) => type !== scene.wanted) ? fitting : places
}

const outcomes = ['first', 'second', 'missing', 'ambiguous']

const whichValue: DrillForm<Scene> = {
  id: 'which-value',
  levels: [1, 1, 2, 2, 3, 3],
  outcomes: () => outcomes,
  generate(draw) {
    const counts = { missing: [0], ambiguous: [2] }[draw.aim ?? ''] ?? [1, draw.level > 1 ? 2 : 1]
    const count = draw.random.pick(counts)
    return draw.random.until(
      () => drawScene(draw),
      (scene) => likelyToFit(scene) === count,
    )
  },
  async judge(scene, compiler) {
    const code = write(scene)
    const checked = await compiler.check(code)
    const goal = checked.facts.implicits?.find(({ callee }) => callee?.name === 'show')?.goals[0]
    const explanation = await explainSearch(scene, checked, compiler)
    if (!goal || !explanation || checked.errors.length !== Number(goal.outcome !== 'found'))
      return undefined
    const names = scene.offers
      .map(({ name }) => name)
      .sort((a, b) => code.indexOf(a) - code.indexOf(b))
    const winner = names.indexOf(chosenCandidate(goal)?.name ?? '')
    const index = goal.outcome === 'found' ? winner : outcomes.indexOf(goal.outcome)
    const choices = [
      ...names.map(inBackticks),
      'Neither: it finds no value',
      'Neither: it cannot choose',
    ]
    const answer = choices[index]
    if (answer === undefined) return undefined
    return {
      code,
      question: 'Which value does the compiler pass to `show` for `found`?',
      choices,
      answer,
      outcome: outcomes[index],
      about: goal.outcome === 'ambiguous' ? ambiguity : topicOf(scene),
      explanation,
    }
  },
}

interface Cause {
  text: (name: string, scene: Scene) => string
  about: DrillTopic
  /** Brings this fault into a scene that has none. */
  plant: (offer: Offer, scene: Scene, rival: string) => Offer[]
  /** The cause is the true one if the code compiles after this change, and after no other. */
  remove: (offers: Offer[], scene: Scene) => Offer[]
}

const causes: Cause[] = [
  {
    text: (name, { scala }) =>
      `${inBackticks(name)} is not marked as ${scala === '3' ? 'a given' : 'implicit'}.`,
    about: marking,
    plant: (offer) => [{ ...offer, isMarked: false }],
    remove: (offers) => offers.map((offer) => ({ ...offer, isMarked: true })),
  },
  {
    text: (name) => `The search does not look where ${inBackticks(name)} is.`,
    about: places,
    plant: (offer, { scala }) => [
      { ...offer, home: offer.home === 'imported' && scala === '3' ? 'wildcard' : 'elsewhere' },
    ],
    remove: ([offer, ...rest]) =>
      offer ? [{ ...offer, home: rest[0]?.home ?? 'local' }, ...rest] : [],
  },
  {
    text: (name) => `The type of ${inBackticks(name)} does not fit the call.`,
    about: fitting,
    plant: (offer, { domain }) => [{ ...offer, type: domain.middle }],
    remove: (offers, { wanted }) => offers.map((offer) => ({ ...offer, type: wanted })),
  },
  {
    text: (name) => `Another value fits as well as ${inBackticks(name)} does.`,
    about: ambiguity,
    plant: (offer, _scene, rival) => [offer, { ...offer, name: rival }],
    remove: (offers) => offers.slice(0, 1),
  },
]

const whyNotFound: DrillForm<Scene> = {
  id: 'why-not-found',
  levels: [1, 2, 3],
  outcomes: () => causes.map((_, index) => String(index)),
  generate(draw) {
    const scene = { ...drawScene(draw), sign: '' } as const
    const [offer, other] = scene.offers
    if (!offer || !other || ['elsewhere', 'wildcard'].includes(offer.home)) return undefined
    const sound = { ...offer, type: scene.wanted, isMarked: true }
    const offers = causes[Number(draw.aim)]?.plant(sound, scene, other.name) ?? []
    return { ...scene, offers }
  },
  async judge(scene, compiler) {
    const code = write(scene)
    const checked = await compiler.check(code)
    const explanation = await explainSearch(scene, checked, compiler)
    if (checked.compiles || !explanation) return undefined
    const { accepted } = await compiler.partition('', causes, ({ remove }) =>
      write({ ...scene, offers: remove(scene.offers, scene) }),
    )
    const [right, ...more] = accepted
    if (!right || more.length > 0) return undefined
    const name = scene.offers[0]?.name ?? ''
    return {
      code,
      question: `The compiler does not pass ${inBackticks(name)} to \`show\`, and reports an error. Why?`,
      ...shown({ right, all: causes }, ({ text }) => text(name, scene)),
      outcome: String(causes.indexOf(right)),
      about: right.about,
      explanation,
    }
  },
}

interface Rules {
  code: string
  typeClass: string
  types: string[]
}

const containers = ['List', 'Option', 'Vector', 'Set']

const whichInstance: DrillForm<Rules> = {
  id: 'which-instance',
  levels: [2, 3],
  generate(draw) {
    const { random, scala, level } = draw
    const domain = drawDomain(random)
    const typeClass = drawTypeClass(draw)
    const of = (type: string): string => `${typeClass}[${type}]`
    const [known = '', unknown = ''] = random.shuffle([domain.bottom, domain.middle])
    const [first = '', second = '', absent = ''] = random.sample(containers, 3)
    const rule = (name: string): string =>
      givenLine(scala, `for${name}`, of(`${name}[A]`), [of('A')])
    const lines = [
      givenLine(scala, `for${known}`, of(known)),
      rule(first),
      level === 3 ? givenLine(scala, 'forPair', of('(A, B)'), [of('A'), of('B')]) : rule(second),
    ]
    const singles = [known, unknown].flatMap((name) =>
      [first, second, absent].map((each) => `${each}[${name}]`),
    )
    const inner = [known, known, ...singles]
    const wrap = (): string =>
      level === 3 && random.chance(0.6)
        ? `(${random.pick(inner)}, ${random.pick(inner)})`
        : `${random.pick([first, second])}[${random.pick(inner)}]`
    const types = Array.from({ length: 14 }, wrap)
    const own = [`class ${typeClass}[A]`, ...random.shuffle(lines)].join('\n')
    const classes = [`class ${domain.middle}`, `class ${domain.bottom} extends ${domain.middle}`]
    return { code: program(classes.join('\n'), own), typeClass, types }
  },
  async judge({ code, typeClass, types }, compiler, { random, scala }) {
    const apply = (type: string): string =>
      `val found = ${scala === '3' ? 'summon' : 'implicitly'}[${typeClass}[${type}]]`
    const changes = { definitions: code, options: types, apply, topic: 'implicits' } as const
    const tried = await chooseChanges(compiler, changes, random)
    const [search] = tried?.steps[0]?.steps ?? []
    if (!tried || !search) return undefined
    return {
      code,
      question: `For which of these types does the compiler find a ${inBackticks(typeClass)}?`,
      ...shown(tried, inBackticks),
      about: about('Instances built from instances', 'recursive-instances'),
      explanation: {
        plain: `Try ${inBackticks(apply(tried.right))}. ${search.why}`,
        steps: tried.steps,
      },
    }
  },
}

export const givenSearchForms = [whichValue, whyNotFound, whichInstance]
