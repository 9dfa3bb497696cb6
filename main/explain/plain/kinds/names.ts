import { on, type Kind } from '../kind'

export const names: Kind[] = [
  {
    kind: 'type-as-value',
    when: [
      /^Expected a term, but found a type: (?<name>\S+)/,
      /^(?:Java defined )?(?:class|trait|package) (?<name>\S+) is not a value/,
    ],
    plain: ['`{name}` names a type or a package, and a value is needed here.'],
    samples: [
      'trait Shape\nval shape = Shape',
      on('2', 'class Dog(name: String)\nval dog = Dog("Rex")'),
    ],
  },
  {
    kind: 'type-placeholder',
    when: [/^[Nn]ot found: type (?<name>[-+]?[*?])(?: |$)/],
    plain: [
      'Here `{name}` is read as the name of a type. To leave a type argument open, it needs kind-projector, which is not switched on here.',
    ],
    samples: ['trait Mappable[F[_]]\ntype Checked = Mappable[Either[String, *]]'],
  },
  {
    kind: 'unknown-type',
    when: [/^[Nn]ot found: type (?<name>\S+)/, /^Expected a type, but found a term: (?<name>\S+)/],
    plain: ['No type named `{name}` is in scope here.'],
    samples: ['def first(xs: List[A]) = xs.head'],
  },
  {
    kind: 'unknown-name',
    when: [/^[Nn]ot found: (?:value |object )?(?<name>\S+)/],
    plain: ['No value or method named `{name}` is in scope here.'],
    samples: ['val total = 1\nprintln(totl)'],
  },
  {
    kind: 'ambiguous-name',
    when: [/^[Rr]eference to (?<name>\S+) is ambiguous/],
    plain: ['`{name}` could mean two things here, because it comes into scope in two ways.'],
    samples: [
      'object A { val n = 1 }\nobject B { val n = 2 }\nobject C { import A._; import B._; val m = n }',
    ],
  },
  {
    kind: 'same-after-erasure',
    when: [
      /^(?:double definition|Conflicting definitions|name clash|Name clash)[^:]*: (?:.*?def (?<name>[^\s([:]+))?.* after erasure/,
    ],
    plain: [
      [
        'The two versions of `{name}` look the same after erasure, which removes what the JVM does not know, such as type arguments.',
        'These two definitions look the same after erasure, which removes what the JVM does not know, such as type arguments.',
      ],
    ],
    samples: ['def total(xs: List[Int]) = 1\ndef total(xs: List[String]) = 2'],
  },
  {
    kind: 'already-defined',
    when: [
      /^(?<name>\S+) is already defined as/,
      /^(?:method|value|variable|constructor) (?<name>\S+) is defined twice/,
      /^(?:Conflicting definitions|[Dd]ouble definition): (?:(?:\w+ )?(?:val|var|def) (?<name>[^\s([:]+))?/,
    ],
    plain: [
      [
        '`{name}` is defined twice in the same scope.',
        'The same name is defined twice in one scope.',
      ],
    ],
    samples: ['val n = 1\nval n = 2'],
  },
  {
    kind: 'forward-reference',
    when: [
      /^forward reference (?:to (?:value |method |variable |lazy value )?(?<name>\S+) )?.*?extends over/,
      'ForwardReferenceExtendsOverDefinition',
    ],
    plain: [
      [
        '`{name}` is used before its definition is complete.',
        'A name is used here before its definition is complete.',
      ],
      'In a block, `val`s are set from top to bottom, so this could read one that has no value yet.',
    ],
    samples: ['def total = { val a = b; val b = 1; a }'],
  },
  {
    kind: 'uninitialized-value',
    when: [/^Reference to uninitialized (?:value|variable) (?<name>\S+)/],
    plain: [
      '`{name}` is read before the line that sets it has run, so it is still `null`, `0` or `false`.',
    ],
    samples: [on('2', 'object Sizes { val double: Int = single * 2; val single = 1 }')],
  },
]
