// Things to match on: a type, some of its values, and patterns that take some of them.
import { classesOf, drawDomain, withFamily } from '../../domains'
import { about, type Draw, type DrillTopic } from '../../form'
import { instance, restPattern, template } from '../../syntax'

export interface Matched {
  definitions: string
  type: string
  values: string[]
  patterns: string[]
  about: DrillTopic
}

export function drawMatched({ random, level, scala }: Draw): Matched {
  const domain = drawDomain(random)
  const { bottom, sibling, middle, cousin, text, number } = domain
  const [a = 1, b = 2, c = 3, d = 4] = random.sample([1, 2, 3, 4, 5, 6, 7, 8, 9], 4)
  const [few = 1, many = 2, other = 3] = random.sample(number.values, 3)
  const [one = '', two = ''] = random.sample(text.values, 2).map((value) => `"${value}"`)
  const pairs = [one, two].flatMap((word) => [few, many, other].map((count) => `${word}, ${count}`))
  const pairPatterns = [
    `(${one}, ${few})`,
    `(${one}, _)`,
    `(_, ${many})`,
    `(${two}, n) if n > ${few}`,
    `(_, n) if n <= ${other}`,
    `(${two}, ${few} | ${other})`,
  ]
  const extractor = (name: string, result: string, body: string): string =>
    template(scala, `object ${name}`, [`def unapply(n: Int): ${result} = ${body}`])
  const lists = ['List()', `List(${a})`, `List(${b})`, `List(${a}, ${b})`, `List(${b}, ${a})`]

  const first: Matched[] = [
    {
      definitions: '',
      type: 'Int',
      values: [0, a, b, c, d, 10, 15].map(String),
      patterns: [`${a}`, `${b} | ${c}`, `n if n > ${d}`, 'n if n % 2 == 0', `n if n < ${b}`, '0'],
      about: about('Literals and guards', 'first-match'),
    },
    {
      definitions: '',
      type: 'Option[Int]',
      values: ['None', ...[0, a, b, c, 10].map((n) => `Some(${n})`)],
      patterns: [
        'None',
        `Some(${a})`,
        `Some(n) if n > ${b}`,
        'Some(0)',
        'Some(n)',
        `Some(${b} | ${c})`,
      ],
      about: about('Patterns for Option', 'kinds-of-pattern'),
    },
    {
      definitions: '',
      type: '(String, Int)',
      values: pairs.map((pair) => `(${pair})`),
      patterns: pairPatterns,
      about: about('Tuple patterns', 'kinds-of-pattern'),
    },
    {
      definitions: `case class ${bottom}(${text.name}: String, ${number.name}: Int)`,
      type: bottom,
      values: pairs.map((pair) => `${bottom}(${pair})`),
      patterns: pairPatterns.map((pattern) => bottom + pattern),
      about: about('Case class patterns', 'case-classes'),
    },
  ]
  const second: Matched[] = [
    {
      definitions: '',
      type: 'List[Int]',
      values: [...lists, `List(${a}, ${b}, ${c})`, `List(${c}, ${b}, ${a})`],
      patterns: [
        ...['Nil', 'x :: Nil', 'x :: y :: rest', 'List(x, y)', `${a} :: rest`, 'List(x)'],
        ...[`List(${b}, ${restPattern(scala)})`, `_ :: ${b} :: _`],
      ],
      about: about('List patterns', 'why-cons-matches'),
    },
    {
      definitions: withFamily(domain),
      type: domain.top,
      values: classesOf(domain).map((name) => instance(scala, name)),
      patterns: [bottom, sibling, middle, cousin, `${bottom} | _: ${cousin}`].map(
        (name) => `_: ${name}`,
      ),
      about: about('Type patterns', 'kinds-of-pattern'),
    },
    {
      definitions: `val limit = ${a}\nval Target = ${b}\nval usual = ${c}`,
      type: 'Int',
      values: [a, b, c, d, 0].map(String),
      patterns: ['`limit`', 'Target', 'usual', 'n if n == usual', `${d}`],
      about: about('Names in patterns', 'stable-identifiers'),
    },
    {
      definitions: '',
      type: 'Either[String, Int]',
      values: [`Left(${one})`, `Left(${two})`, ...[0, a, b, 10].map((n) => `Right(${n})`)],
      patterns: [`Left(${one})`, 'Left(_)', `Right(${a})`, `Right(n) if n >= ${b}`, 'Right(n)'],
      about: about('Patterns for Either', 'kinds-of-pattern'),
    },
  ]
  const third: Matched[] = [
    {
      definitions: [
        extractor('Small', 'Boolean', `n < ${a + 2}`),
        extractor('Half', 'Option[Int]', 'Option(n / 2).filter(_ * 2 == n)'),
      ].join('\n'),
      type: 'Int',
      values: [2, 3, 4, 6, 7, 8, 12, 15, 20].map(String),
      patterns: ['Small()', 'Half(Small())', 'Half(Half(_))', 'Half(3 | 4)', `Half(n) if n > ${b}`],
      about: about('Extractors within extractors', 'first-unapply'),
    },
    {
      definitions: '',
      type: 'Option[List[Int]]',
      values: ['None', ...lists.map((list) => `Some(${list})`)],
      patterns: [
        ...['None | Some(Nil)', 'Some(x :: Nil)', `Some(${a} :: _)`, `Some(_ :+ ${a})`],
        ...['Some(all @ List(_, _))', 'Some(x :: y :: _) if x > y'],
      ],
      about: about('Nested patterns', 'kinds-of-pattern'),
    },
    {
      definitions: '',
      type: 'Any',
      values: [
        `${a}`,
        `${a}L`,
        `"${a}"`,
        `List(${b})`,
        `List(${one})`,
        `Vector(${b})`,
        `Some(${a})`,
      ],
      patterns: [
        '_: Int',
        '_: Long',
        '_: List[String]',
        '_: Seq[Int]',
        'List(_: Int)',
        '_: String',
      ],
      about: about('Type tests at run time', 'type-tests'),
    },
    {
      definitions: '',
      type: '(List[Int], Option[Int])',
      values: lists
        .slice(0, 4)
        .flatMap((list) => ['None', `Some(${a})`].map((it) => `(${list}, ${it})`)),
      patterns: [
        ...['(Nil, None)', '(x :: _, Some(y)) if x == y', '(_ :: Nil, _)', '(_, Some(_))'],
        ...['(Nil, _) | (_, None)', '(List(_, _), _)'],
      ],
      about: about('Nested patterns', 'kinds-of-pattern'),
    },
  ]
  return random.pick({ 1: first, 2: second, 3: third }[level])
}
