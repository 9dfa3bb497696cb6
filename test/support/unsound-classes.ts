// Classes that the compiler refuses for their variance, and rightly so.
import fc from 'fast-check'

/** Types around `X`. `flips`: a value of `X` travels against the value of the whole type. */
const wrappers = [
  ...['List[X]', 'Option[X]', 'Vector[X]', 'Seq[X]', '(Int, X)', 'Map[String, X]'].map(keeping),
  ...['Either[String, X]', '(() => X)', '(Int => X)', 'Out[X]', 'Iterator[X]'].map(keeping),
  ...['(X => Unit)', '(X => Boolean)', '((Int, X) => String)', 'In[X]'].map(flipping),
]
const invariantWrappers = [
  'Array[X]',
  'mutable.Buffer[X]',
  'mutable.Map[Int, X]',
  'Cell[X]',
  'Set[X]',
]

function keeping(text: string) {
  return { text, flips: false }
}
function flipping(text: string) {
  return { text, flips: true }
}

const prelude: Record<string, string> = {
  'mutable.': 'import scala.collection.mutable',
  'Out[': 'trait Out[+A] { def next(): A }',
  'In[': 'trait In[-A] { def accept(a: A): Unit }',
  'Cell[': 'class Cell[A](var content: A)',
  Shape: 'trait Shape { def area: Double }',
  Person: 'class Person(val name: String, age: Int)',
  Student: 'class Student(name: String) extends Person(name, 20)',
  Color: 'sealed trait Color\ncase object Red extends Color',
}

/** A type that has `T` in a position of the given direction. */
const typeWith = (flipped: boolean) =>
  fc.array(fc.constantFrom(...wrappers), { maxLength: 2 }).map((around) => {
    const flips = around.filter(({ flips }) => flips).length % 2 === 1
    const all = flips === flipped ? around : [...around, flipping('(X => Unit)')]
    return all.reduce((inner, { text }) => text.replace('X', inner), 'T')
  })

interface Fault {
  members?: string[]
  parameter?: string
  parent?: string
  /** Only a subclass can do the damage. */
  needsSubclass?: boolean
  isAbstract?: boolean
}

function faults(sign: '+' | '-'): fc.Arbitrary<Fault> {
  const [wrongWayIn, wrongWayOut] = [typeWith(sign === '-'), typeWith(sign === '+')]
  const invariant = fc.constantFrom(...invariantWrappers).map((text) => text.replace('X', 'T'))
  const method = (signature: string) =>
    fc.boolean().map((isAbstract) => ({
      members: [isAbstract ? signature : `${signature} = ???`],
      needsSubclass: true,
      isAbstract,
    }))
  const stored = (field: string, put: string, get: string): Fault => ({
    members: [`private[this] ${field}`, `def put(item: T): Unit = ${put}`, `def get: T = ${get}`],
  })
  return fc.oneof(
    fc
      .boolean()
      .chain(typeWith)
      .map((type) => ({ parameter: `var content: ${type}` })),
    fc.constant({ members: ['var current: Option[T] = None'] }),
    fc.constant({ members: ['var current: T'], isAbstract: true }),
    wrongWayIn.chain((type) => method(`def put(index: Int, item: ${type}): Boolean`)),
    wrongWayIn.chain((type) => method(`def fold[B](start: B)(item: ${type}): B`)),
    wrongWayOut.chain((type) => method(`def get(key: String): ${type}`)),
    wrongWayOut.map((type) => ({ parameter: `val held: ${type}` })),
    invariant.chain((type) => method(`def all: ${type}`)),
    invariant.map((type) => ({ parameter: `val all: ${type}` })),
    method(sign === '+' ? 'def add[B <: T](item: B): Unit' : 'def make[B >: T](): B'),
    fc
      .constantFrom(
        ...(sign === '+' ? ['In[T]', 'Ordered[T]', '(T => Int)'] : ['Out[T]', 'Iterator[T]']),
      )
      .map((parent) => ({ parent, isAbstract: true })),
    fc.constantFrom(
      stored('var items: List[T] = Nil', 'items = item :: items', 'items.head'),
      stored('var last: Option[T] = None', 'last = Some(item)', 'last.get'),
      stored('val items = mutable.ArrayBuffer.empty[T]', 'items += item', 'items(0)'),
    ),
  )
}

const otherParameters = [
  'size: Int',
  'val label: String',
  'owner: Person',
  'color: Color',
  'tags: List[String] = Nil',
  'log: String => Unit',
]
const otherMembers = [
  'def describe: String = "it"',
  'val created: Long = 0L',
  'private var uses = 0',
  'override def toString = "one"',
]
const abstractMembers = [
  'def count: Int',
  'val id: String',
  'protected def check(shape: Shape): Option[Color]',
  'def map[B](f: Int => B): List[B]',
]

export const unsoundClasses: fc.Arbitrary<string> = fc
  .constantFrom('+' as const, '-' as const)
  .chain((sign) =>
    fc.record({
      sign: fc.constant(sign),
      fault: faults(sign),
      kind: fc.constantFrom(
        'class',
        'abstract class',
        'trait',
        'sealed trait',
        'final class',
        'case class',
      ),
      bound: fc.constantFrom('', '', ' <: AnyRef', ' <: Shape', ' <: Person', ' >: Null <: Person'),
      heading: fc.constantFrom('[T]', '[T]', '[K, T]', '[T, N <: Shape]', '[F[_], T]'),
      parameters: fc.subarray(otherParameters, { maxLength: 3 }),
      members: fc.subarray(otherMembers),
      declared: fc.subarray(abstractMembers),
      hasStudent: fc.boolean(),
      isInObject: fc.boolean(),
    }),
  )
  .map(({ sign, fault, bound, heading, hasStudent, isInObject, ...drawn }) => {
    let kind: string = drawn.kind
    if (fault.needsSubclass && kind === 'final class') kind = 'class'
    if (fault.isAbstract && !/trait/.test(kind)) kind = 'abstract class'
    if (fault.parameter && /trait/.test(kind)) kind = 'abstract class'
    const parameters = [fault.parameter ?? [], drawn.parameters].flat().join(', ')
    const members = [
      drawn.members,
      /trait|abstract/.test(kind) ? drawn.declared : [],
      fault.members ?? [],
    ].flat()
    const definition = [
      `${kind} Store${heading.replace('T', `${sign}T${bound}`)}${/trait/.test(kind) ? '' : `(${parameters})`}${fault.parent ? ` extends ${fault.parent}` : ''} {`,
      ...members.map((member) => `  ${member}`),
      '}',
    ].join('\n')
    const used = definition + (hasStudent ? 'Person Student' : '')
    const needed = Object.entries(prelude).filter(([name]) => used.includes(name))
    const placed = isInObject
      ? `object Stores {\n${definition.replace(/^/gm, '  ')}\n}`
      : definition
    return [...needed.map(([, text]) => text), placed, ''].join('\n')
  })
