import type { Kind } from '../kind'

const notAMember =
  /^(?:value|type|object) (?<name>\S+) is not a member of (?:type parameter |object |package )?(?<type>.+?)(?:(?: -)? did you mean (?:.*?\.)??(?<suggestion>[^\s.?,]+)(?:[?,]| or )| or |, but |\. | Expression does not| possible cause| [Nn]ote[: ]| where:| The following| One of|$)/

export const members: Kind[] = [
  {
    kind: 'unknown-import',
    when: [
      { text: notAMember, before: /^\s*import / },
      { text: /^[Nn]ot found: (?:value |object )?(?<name>\S+)/, before: /^\s*import $/ },
    ],
    plain: [
      [
        'There is no `{name}` in `{type}` to import.',
        'There is no package or object named `{name}` to import from.',
      ],
      [
        'There is `{suggestion}`, which is spelled nearly the same.',
        'Apart from the standard library, a library can be imported only after it is added. In the playground, that is under Options and libraries.',
      ],
    ],
    samples: ['import scala.colection.mutable', 'import scala.util.parsing.combinator._'],
  },
  {
    kind: 'no-update',
    when: [{ text: notAMember, after: /\) ?=(?![=>])/, where: (_, { name }) => name === 'update' }],
    plain: [
      '`xs(i) = x` is short for `xs.update(i, x)`, and `{type}` has no `update`: it cannot be changed that way.',
    ],
    samples: ['val ns = List(1)\nns(0) = 2'],
  },
  {
    kind: 'assignment-operator',
    when: [
      {
        text: notAMember,
        where: (_, { name = '' }) =>
          /^(?![<>!]=$)[-+*/%&|^:<>]+=$/.test(name) && { operator: name.slice(0, -1) },
      },
    ],
    plain: [
      '`{type}` has no `{name}` method, so `a {name} b` can only mean `a = a {operator} b`.',
      'Then `a` must be something that can be assigned to, such as a `var`, and `a {operator} b` must have a type that fits it.',
    ],
    samples: ['val count = 1\ncount += 1'],
  },
  {
    kind: 'generic-arithmetic',
    when: [],
    meaning: 'A type parameter could be any type, so it is not known to have arithmetic.',
    samples: ['def add[A](a: A, b: A) = a + b'],
  },
  {
    kind: 'member-of-type-parameter',
    when: [],
    meaning: 'A type parameter has only the members of its upper bound.',
    samples: ['def size[A](a: A) = a.length'],
  },
  {
    kind: 'member-of-unit',
    when: [],
    meaning: 'The code before the dot gives `Unit`, which is not a useful value.',
    samples: ['val n = println("hi").length'],
  },
  {
    kind: 'member-of-wide-type',
    when: [],
    meaning: 'The value is only known to have a type such as `Any`, which lacks the member.',
    samples: ['val thing: Any = "hi"\nval n = thing.length'],
  },
  {
    kind: 'member-of-function',
    when: [],
    meaning: 'The value is a function, which lacks the member.',
    samples: ['val greet = () => "hi"\nval n = greet.length'],
  },
  {
    kind: 'inaccessible-member',
    when: [
      /^(?:lazy )?(?:value|method|variable|class|object|trait|type|constructor) (?<name>\S+) .*?cannot be accessed/,
      'CannotBeAccessed',
    ],
    plain: [
      [
        '`{name}` exists, but it is private or protected, so this code may not use it.',
        'This member is private or protected, so this code may not use it.',
      ],
    ],
    samples: ['class Safe { private val code = 1 }\nval n = new Safe().code'],
  },
  {
    kind: 'not-a-member',
    when: [notAMember, 'NotAMember'],
    meaning: 'A type has no member of that name, and no more specific kind applies.',
    samples: [
      'val n = "abc".lenght',
      'val one: Either[String, Int] = Right(1)\nfor (n <- one if n > 0) yield n',
    ],
  },
  {
    kind: 'structural-call',
    when: [/^reflective access of structural type member/],
    plain: [
      'This member belongs to a structural type and not to a class or trait, so it is looked up by reflection at run time.',
    ],
    samples: ['def sizeOf(a: { def size: Int }) = a.size'],
  },
]
