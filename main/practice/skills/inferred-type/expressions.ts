// Expressions without a written type, each with the types that a learner might expect of it.
import { classesOf, drawRelated, type Domain } from '../../domains'
import { about, type Draw, type DrillTopic } from '../../form'
import { block, functionType, ifElse, instance } from '../../syntax'

export interface Expression {
  /** The lines that it needs above it. */
  definitions: string[]
  code: string
  /** The compiler's type is usually among them. If it is not, the expression is not used. */
  guesses: string[]
  about: DrillTopic
}

const branches = about('Branches of different types', 'if-expressions')
const typeArguments = about('Inferred type arguments', 'type-parameters')
const nothing = about('Nothing', 'nothing-type')
const numbers = about('Number types', 'values-and-types')
const written = about('Written types', 'values-and-types')
const options = about('Option and its cases', 'option')
const functions = about('Function types', 'function-variance')

const ready = 'def isReady: Boolean = true'

export function drawExpression(domain: Domain, { random, level, scala }: Draw): Expression {
  const [a = '', b = ''] = random.sample(classesOf(domain).slice(1), 2)
  const [lower, upper] = drawRelated(domain, random)
  const [holder] = domain.holders
  const [small = 1, large = 2] = random.sample(domain.number.values, 2)
  const text = `"${random.pick(domain.text.values)}"`
  const make = (name: string): string => instance(scala, name)
  const either = (yes: string, no: string): string => ifElse(scala, 'isReady', yes, no)
  const classes = [...new Set([a, b, lower, upper, domain.middle, domain.top, 'Any'])]
  const each = (...shapes: string[]): string[] =>
    shapes.flatMap((shape) => classes.map((name) => shape.replace('#', name)))
  const of = (
    topic: DrillTopic,
    code: string,
    guesses: string[],
    ...definitions: string[]
  ): Expression => ({ about: topic, code, guesses, definitions })

  const declared = `val known: ${upper} = ${make(lower)}`
  const another = classesOf(domain).find((name) => name !== lower && name !== upper)
  const knownAs = [lower, upper, another, 'Any']
  const numeric = ['Int', 'Long', 'Double', 'String', 'Any']
  const first: Expression[] = [
    of(branches, either(make(a), make(b)), each('#'), ready),
    of(typeArguments, `List(${make(a)}, ${make(b)})`, each('List[#]')),
    of(
      written,
      'List(known)',
      knownAs.map((name) => `List[${name}]`),
      declared,
    ),
    of(
      written,
      `(known, ${small})`,
      knownAs.map((name) => `(${name}, Int)`),
      declared,
    ),
    of(options, `${random.pick(['Some', 'Option'])}(${make(a)})`, [
      ...[a, domain.top].flatMap((name) => [`Option[${name}]`, `Some[${name}]`]),
      a,
    ]),
    of(
      numbers,
      `${large} ${random.pick(['/', '*', '+'])} ${small}${random.pick(['', '.0', 'L'])}`,
      numeric,
    ),
    of(
      typeArguments,
      `firstOf(${make(a)}, ${make(b)})`,
      each('#'),
      'def firstOf[A](one: A, other: A): A = one',
    ),
    of(
      typeArguments,
      `List(${small}, ${large}).map(n => ${random.pick(['n > 2', 'n * 1.5', 'n.toString', 'n / 2'])})`,
      ['Int', 'Double', 'Boolean', 'String', 'Any'].map((name) => `List[${name}]`),
    ),
  ]
  const second: Expression[] = [
    of(nothing, random.pick(['List()', 'List.empty']), [
      ...['Nothing', 'Any', 'Unit', 'Null'].map((name) => `List[${name}]`),
      'Nil.type',
    ]),
    of(
      nothing,
      either(make(a), 'throw new Exception'),
      [...each('#'), 'Nothing', 'Exception'],
      ready,
    ),
    of(
      options,
      either(`Some(${make(a)})`, 'None'),
      [...each('Option[#]'), `Some[${a}]`, 'Any'],
      ready,
    ),
    of(options, `Option(${make(a)}).getOrElse(${make(b)})`, [...each('#'), `Option[${a}]`]),
    of(typeArguments, `${make(a)} :: List(${make(b)})`, each('List[#]')),
    of(options, `Map(${text} -> ${make(a)})${random.pick(['.get', ''])}(${text})`, [
      ...[a, `Option[${a}]`, `Some[${a}]`, `(String, ${a})`, 'Option[String]'],
    ]),
    of(
      typeArguments,
      `List(${small}, ${large}).${random.pick(['map', 'flatMap'])}(n => ${random.pick(['List', 'Option'])}(${make(a)}))`,
      [`List[${a}]`, `List[List[${a}]]`, `List[Option[${a}]]`, `Option[List[${a}]]`, 'List[Int]'],
    ),
    of(
      numbers,
      `List(${small}, ${large}).foldLeft(${random.pick(['0', '0.0', '0L', '""'])})((sum, n) => sum + n)`,
      [...numeric, 'List[Int]'],
    ),
    of(
      branches,
      block(scala, 'count match', [
        `case 0 => ${make(a)}`,
        `case 1 => ${make(b)}`,
        `case _ => ${make(lower)}`,
      ]),
      each('#'),
      `def count: Int = ${small}`,
    ),
    of(nothing, `Right(${make(a)})`, [
      ...['Nothing', 'Any'].flatMap((left) => [`Right[${left}, ${a}]`, `Either[${left}, ${a}]`]),
      `Right[${a}, Nothing]`,
    ]),
  ]
  const sign = random.pick(['+', '-'])
  const held = sign === '+' ? [a, b] : random.shuffle([lower, upper])
  const third: Expression[] = [
    of(
      functions,
      either('one', 'other'),
      classes.map((name) => functionType(name, 'Int')),
      ready,
      ...random
        .shuffle([lower, upper])
        .map((name, index) => `val ${index ? 'other' : 'one'}: ${name} => Int = _ => ${index}`),
    ),
    of(
      sign === '+'
        ? about('Covariant types', 'covariance')
        : about('Contravariant types', 'contravariance'),
      either(make(`${holder}[${held[0]}]`), make(`${holder}[${held[1]}]`)),
      each(`${holder}[#]`),
      `class ${holder}[${sign}A]`,
      ready,
    ),
    of(
      about('Bounds and inference', 'lower-bounds'),
      `wrap(${make(a)})`,
      each('List[#]'),
      `def wrap[A >: ${random.pick([domain.middle, domain.bottom])}](value: A): List[A] = List(value)`,
    ),
    of(
      nothing,
      'noItems',
      [domain.middle, domain.bottom, 'Any', 'Nothing'].map((name) => `List[${name}]`),
      `def noItems[A ${random.pick(['<:', '>:'])} ${domain.middle}]: List[A] = Nil`,
    ),
    of(
      typeArguments,
      `add(List(${make(a)}), ${make(b)})`,
      each('List[#]'),
      'def add[A](items: List[A], item: A): List[A] = item :: items',
    ),
    of(typeArguments, `List(List(${make(a)}), ${random.pick(['Nil', `List(${make(b)})`])})`, [
      ...each('List[List[#]]'),
      'List[List[Nothing]]',
    ]),
    of(
      functions,
      `(item: ${upper}) => ${random.pick([`List(item, ${make(lower)})`, `List(${make(lower)})`])}`,
      [upper, lower].flatMap((from) =>
        [upper, lower, 'Any'].map((to) => functionType(from, `List[${to}]`)),
      ),
    ),
    of(typeArguments, `List((${make(a)}, ${small}), (${make(b)}, ${large})).toMap`, [
      ...each('Map[#, Int]'),
      `Map[Int, ${domain.middle}]`,
    ]),
  ]
  return random.pick({ 1: first, 2: second, 3: third }[level])
}
