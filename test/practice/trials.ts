// Turns a drill, as a learner sees it, into programs that show which choice is right.
// It knows nothing of the generators, and reads only the code, the question and the choices.

/** A choice is right if each of its programs gets the verdict beside it. */
type Trials = [code: string, compiles: boolean][]

const bare = (choice) => choice.replaceAll('`', '')
const quoted = (text) => [...text.matchAll(/`([^`]+)`/g)].map(([, code]) => code)
const passing = (from, to) => `def passes(value: ${from}): ${to} = value`
const withSigns = (code, signs) => code.replace(/^(trait \w+)\[A(, B)?\]/m, `$1[${signs}]`)
const withoutLine = (code, line) => code.replace(`  ${line}\n`, '')

const compiles = ({ code }, choice): Trials => [[code, choice === 'Yes']]

function allowsSign({ code, choices }, choice): Trials {
  const index = choices.indexOf(choice)
  return ['+A', '-A'].map((sign, place) => [withSigns(code, sign), index === place])
}

const signsOf = {
  covariant: [true, false],
  contravariant: [false, true],
  invariant: [false, false],
}

/** The trait of `code` with only this member takes `+A` and `-A` as the variance says. */
function positionIs(code, member, variance): Trials {
  const above = code.slice(0, code.search(/^trait \w+\[[+-]A\]/m))
  return ['+A', '-A'].map((sign, place) => [
    `${above}trait Owner[${sign}] { ${member} }`,
    signsOf[variance][place],
  ])
}

export const trialsByForm: Record<string, (drill, choice: string) => Trials> = {
  'subtyping does-it-compile': compiles,
  'subtyping which-type': ({ code, question }, choice) => {
    const use = question.includes('accept')
      ? `def send(value: ${bare(choice)}): Unit = accept(value)`
      : `def wanted: ${bare(choice)} = offered`
    return [[code + use, !question.includes('NOT')]]
  },
  'subtyping why-rejected': ({ code }, choice) => {
    const variance = /\b\w+variant\b/.exec(choice)[0]
    const [sub, sup] = quoted(choice).slice(-2)
    const [name] = quoted(choice)
    const second = /in (`B`|its result)/.test(choice)
    const pair = (type) => (second ? ['Int', type] : [type, 'Int'])
    const at = choice.startsWith('A function')
      ? (type) => pair(type).join(' => ')
      : (type) => `${name}[${/ in `[AB]`/.test(choice) ? pair(type).join(', ') : type}]`
    const above = code.slice(0, code.search(/^def /m))
    const demand = variance === 'invariant' ? [`Set[${sub}]`, `Set[${sup}]`] : [sub, sup]
    // Only a contravariant place has the found type's argument on the right of the demand.
    const found = /(?:offered|pass\(value|send\(value): (.*?)(?: = \?|\): )/.exec(code)[1]
    const argument = variance === 'contravariant' ? sup : sub
    const flat = (type) => type.replace(/[()]/g, '')
    const [before, after] = flat(at('#').replace('Int', '*')).split('#')
    const hasDirection = second
      ? flat(found).endsWith(before.split('*')[1] + flat(argument) + after)
      : flat(found).startsWith(before + flat(argument) + after.split('*')[0])
    return [
      [code, !hasDirection],
      [above + passing(at('String'), at('AnyRef')), signsOf[variance][0]],
      [above + passing(at('AnyRef'), at('String')), signsOf[variance][1]],
      [above + passing(...demand), false],
    ]
  },
  'positions does-it-compile': compiles,
  'positions which-member': ({ code }, choice) => [[withoutLine(code, bare(choice)), true]],
  'positions which-position': allowsSign,
  'positions why-rejected': ({ code }, choice) => {
    const [wrapper] = quoted(choice).slice(-1)
    const around = wrapper.replace('…', 'A')
    const [member] = /(?<=^ {2}).*/m.exec(code)
    const effects = { keeps: 'covariant', flips: 'contravariant', makes: 'invariant' }
    return [
      ...positionIs(code, member.replace(around, 'A'), /is (\w+variant),/.exec(choice)[1]),
      ...positionIs(code, `def item: ${around}`, effects[/keeps|flips|makes/.exec(choice)[0]]),
    ]
  },
  'choose-variance which-sign': allowsSign,
  'choose-variance sign-for-use': allowsSign,
  'choose-variance two-signs': ({ code }, choice) => [
    [withSigns(code, /\[(.*)\]/.exec(choice)[1]), true],
  ],
  'choose-variance what-prevents': ({ code, question }, choice) => [
    [withSigns(withoutLine(code, bare(choice)), quoted(question)[1]), true],
  ],
  'bounds written-argument': compiles,
  'bounds inferred-argument': compiles,
  'bounds which-argument': ({ code, question }, choice) => [
    [`${code}val made = new ${bare(choice)}`, question.includes('accept')],
  ],
  'bounds which-bound': ({ code }, choice) => [
    [code.replace(new RegExp(`(def \\w+)\\[${choice[1]}\\]`), `$1[${bare(choice)}]`), true],
  ],
  'inferred-type later-use': compiles,
  'inferred-type which-type': ({ code }, choice) => [
    [`${code}val one = Set(result)\nval same: Set[${bare(choice)}] = one`, true],
  ],
  'given-search which-instance': ({ code, question }, choice) => [
    [`${code}val found = implicitly[${quoted(question)[0]}[${bare(choice)}]]`, true],
  ],
  'given-search why-not-found': ({ code, question, scala }, choice) => {
    const [name] = quoted(question)
    const line = new RegExp(`^ +(?:given|implicit val|val) ${name}: (\\w+)\\[(\\w+)\\].*$`, 'm')
    const [written, typeClass, type] = line.exec(code)
    const wanted = /show\((?:new )?(\w+)/.exec(code.slice(code.indexOf('val result')))[1]
    const marked = written.replace(/^( +)val/, scala === '3' ? '$1given' : '$1implicit val')
    if (choice.includes('not marked')) return [[code.replace(written, marked), true]]
    if (choice.includes('does not fit'))
      return [[code.replace(written, written.replace(`[${type}]`, `[${wanted}]`)), true]]
    const rival = new RegExp(`(given|implicit val) (?!${name})(\\w+: ${typeClass})`)
    if (choice.includes('Another')) return [[code.replace(rival, 'val $2'), true]]
    // An import by name shows the value to the search. It would also settle a tie, so none may be left.
    const home = code
      .slice(0, code.indexOf(written))
      .match(/(?<=object |trait )\w+/g)
      .at(-1)
    const imported = code.replace(/^( +)val result/m, `$1import ${home}.${name}\n$&`)
    return [[rival.test(code) ? code : imported, true]]
  },
  'extractor-shape does-it-compile': compiles,
  'extractor-shape which-pattern': ({ code }, choice) => {
    const type = /item: (\w+)/.exec(code)[1]
    return [
      [`${code}def read(item: ${type}): Int = item match { case ${bare(choice)} => 1 }`, true],
    ]
  },
  'extractor-shape which-result': ({ code }, choice) => {
    const [, method, result] = /def (\w+)\(…\): (.*)`/.exec(choice)
    return [[code.replace(/def unapply(\(.*\)): Unit/, `def ${method}$1: ${result}`), true]]
  },
  'extractor-shape type-of-name': ({ code, question }, choice) => {
    const body = `{ val one = Set(${quoted(question)[0]}); val same: Set[${bare(choice)}] = one; 1 }`
    return [[code.replace('=> 1', `=> ${body}`), true]]
  },
}

/** For the other forms: an expression that gives the number of the right choice, from 0. */
export const runsByForm: Record<string, (drill) => string> = {
  'which-case what-result': ({ question }) =>
    `scala.util.Try(classify(${quoted(question)[0]})).getOrElse(4) - 1`,
  'which-case which-value': ({ question, choices }) => {
    const results = choices.map(
      (choice) => `scala.util.Try(classify(${bare(choice)})).getOrElse(0)`,
    )
    const wanted = /\d+/.exec(question)[0]
    return `List(${results}).zipWithIndex.filter(_._1 == ${wanted}).map(_._2).mkString(" and ")`
  },
}
