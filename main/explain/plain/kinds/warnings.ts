import { on, type Kind } from '../kind'

export const warnings: Kind[] = [
  {
    kind: 'discarded-value',
    when: [
      'PureUnitExpression',
      'ValueDiscarding',
      'UnusedNonUnitValue',
      /^(?:discarded non-Unit value|unused value of type)/,
    ],
    plain: ['This computes a value that is then thrown away.'],
    samples: [
      on('2', 'def run(): Unit = List(1).map(_ + 1)', '-Ywarn-value-discard'),
      on('3', 'def run(): Unit = 1'),
    ],
  },
  {
    kind: 'pure-expression',
    when: [/^(?:[Aa] pure expression does nothing|discarded pure expression does nothing)/],
    plain: [
      'This value is not used, and computing it does nothing else.',
      'Only the last expression of a block is its result, and only if the result type is not `Unit`.',
    ],
    samples: ['def two = { 1; 2 }'],
  },
  {
    kind: 'string-addition',
    when: [
      /^method any2stringadd in object Predef is deprecated/,
      /^method \+ in class \w+ is deprecated.*Adding a number and a String/,
    ],
    plain: [
      'This `+` does not add: Scala turns the left side into text, and joins the two strings.',
    ],
    samples: [on('2.13', 'val text = List(1) + "!"')],
  },
  {
    kind: 'lossy-widening',
    when: [
      /^(?:Widening conversion|Automatic conversion|method \w+ in object \w+ is deprecated since [\d.]+: Implicit conversion) from (?<from>\w+) to (?<to>\w+) is/,
    ],
    plain: ['`{to}` cannot hold every `{from}` exactly, so this conversion may change the number.'],
    samples: [on('2.13 3', 'val big = 1L\nval rough: Float = big')],
  },
  {
    kind: 'retired-syntax',
    when: [/can be rewritten automatically under -rewrite/],
    meaning: 'Scala 3 prefers another way of writing this, and the message names it.',
    samples: [on('3', 'class Counter { private[this] val n = 0 }')],
  },
  {
    kind: 'deprecated-flag',
    when: [/^Option (?<flag>-\S+) is deprecated/],
    plain: [
      'This is about the compiler flag `{flag}`, and not about your code. The flag is outdated, and may no longer do anything.',
    ],
    samples: [on('3', 'val n = 1', '-Yno-kind-polymorphism')],
  },
  {
    kind: 'deprecated',
    when: [
      /^(?:lazy )?(?:method|value|variable|class|trait|object|type|constructor) (?<name>\S+) .*?is deprecated/,
      'deprecation',
    ],
    plain: [
      [
        '`{name}` is deprecated: it is marked as outdated, and may be removed later.',
        'This is deprecated: it is marked as outdated, and may be removed later.',
      ],
    ],
    samples: ['@deprecated("use total", "1.0") def sum = 1\nval n = sum'],
  },
  {
    kind: 'postfix-operator',
    when: [/^postfix operator (?<name>\S+) (?:should|needs to) be enabled/],
    plain: [
      '`{name}` ends the expression with no dot before it and nothing after it, so it is read as a postfix method call.',
    ],
    samples: [on('2', 'val n = (List(1) size)')],
  },
  {
    kind: 'feature-import',
    when: [
      /(?:should|needs to) be enabled .*?import (?:clause ')?(?:import )?scala\.language\.(?<feature>[\w.]+)/,
    ],
    plain: [
      'This uses a feature that Scala asks you to switch on, with `import scala.language.{feature}`, so that it is not used by accident.',
    ],
    samples: ['implicit def size(text: String): Int = text.length'],
  },
  {
    kind: 'shadowed-type-parameter',
    when: [/^[Tt]ype parameter (?<name>\S+) .*? shadows /],
    plain: [
      'This declares a new type parameter `{name}`, which hides another type of the same name.',
    ],
    samples: [
      on('2', 'class Box[A] { def put[A](a: A) = a }', '-Xlint'),
      on('3', 'class Box[A] { def put[A](a: A) = a }', '-Wshadow:all'),
    ],
  },
  {
    kind: 'inferred-any',
    when: [/^a type was inferred to be `(?<type>\w+)`/],
    plain: [
      'The compiler inferred `{type}` here, because it found no more specific type that fits all the values.',
    ],
    samples: [on('2', 'val has = List(1).contains("1")', '-Xlint')],
  },
  {
    kind: 'unused',
    when: [
      'UnusedSymbol',
      /^Unused import/,
      /^(?:local|private|parameter|pattern var) .*? is never (?:used|updated)/,
    ],
    meaning: 'Part of the code is never used.',
    samples: [
      on('2', 'def one = { import scala.util.Try; 1 }', '-Xlint'),
      on('3', 'def one = { import scala.util.Try; 1 }', '-Wunused:all'),
    ],
  },
  {
    kind: 'unused-nowarn',
    when: [/^@nowarn annotation does not suppress any warnings/],
    plain: ['No warning here matches this `@nowarn`.'],
    samples: [
      on('2.13', '@annotation.nowarn def one = 1', '-Wunused:nowarn'),
      on('3', '@annotation.nowarn def one = 1', '-Wunused:all'),
    ],
  },
  {
    kind: 'fatal-warnings',
    when: [/^No warnings can be incurred under/],
    plain: ['A compiler flag turns every warning into a failure.'],
    samples: [on('2', 'def two = { 1; 2 }', '-Xfatal-warnings')],
  },
  {
    kind: 'catches-everything',
    when: [/^This catches all Throwables/],
    plain: ['This case also catches fatal errors, such as running out of memory.'],
    samples: [on('2', 'try println(1) catch { case e => () }')],
  },
  {
    kind: 'try-without-catch',
    when: [/^A try without (?:a )?catch or finally/],
    plain: ['This `try` has no `catch` and no `finally`, so it handles nothing.'],
    samples: ['try println(1)'],
  },
]
