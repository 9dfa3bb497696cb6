import { type Kind, type Names } from '../kind'
import type { Message } from '../message'
import { asFunction } from '../types'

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
        'Did you mean `{suggestion}`?',
        'Check the spelling, and that this version of Scala has it. Besides the standard library, there are only the few that the playground lists under Options and libraries.',
      ],
    ],
    samples: ['import scala.colection.mutable', 'import scala.util.parsing.combinator._'],
  },
  {
    kind: 'no-update',
    when: [{ text: notAMember, after: /\) ?=(?![=>])/, where: (_, { name }) => name === 'update' }],
    plain: [
      '`xs(i) = x` is short for `xs.update(i, x)`, and `{type}` has no `update`: it cannot be changed that way.',
      'Make a changed copy, as `updated` does for a collection, or use a mutable one such as an `Array`.',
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
      'That needs `a` to be a `var`, and `a {operator} b` to have a type that fits it. Declare it with `var`, or give the new value a new name.',
    ],
    samples: ['val count = 1\ncount += 1'],
  },
  {
    kind: 'generic-arithmetic',
    when: [
      {
        text: notAMember,
        where: (message, names) =>
          /^[-+*/]$/.test(names.name ?? '') && isTypeParameter(message, names),
      },
      {
        scala: '2',
        required: /^String$/,
        before: /\+ ?$/,
        where: (message) =>
          isTypeParameter(message, { type: message.found }) && {
            type: message.found,
            fallback: '+',
          },
      },
    ],
    plain: [
      '`{type}` could be any type, so the compiler does not know that it can do arithmetic.',
      'Scala 2 then tries the `{fallback}` that joins strings, which is why it asks for a `String`.',
      'Ask for the operations with `[{type}: Numeric]` and `import Numeric.Implicits._`, or take the operation as a function.',
    ],
    samples: ['def add[A](a: A, b: A) = a + b'],
  },
  {
    kind: 'member-of-type-parameter',
    when: [{ text: notAMember, where: isTypeParameter }],
    plain: [
      '`{type}` is a type parameter, so you can use only what its bound promises, and `{name}` is not part of that.',
      'Give it an upper bound that has `{name}`, or take a function or a type class that does the job.',
    ],
    samples: ['def size[A](a: A) = a.length'],
  },
  {
    kind: 'member-of-unit',
    when: [{ text: notAMember, where: (_, { type }) => type === 'Unit' }],
    plain: [
      'The code before `.{name}` gives `Unit`, which means no useful result.',
      '`println`, `foreach`, assignments and a `for` without `yield` all give `Unit`. So does a Scala 2 method with no `=` before its body.',
    ],
    samples: ['val n = println("hi").length'],
  },
  {
    kind: 'member-of-wide-type',
    when: [
      {
        text: notAMember,
        where: (_, { type = '' }) =>
          /^(?:Any|AnyVal|AnyRef|Object|Matchable|(?:Product with )?(?:java\.io\.)?Serializable)$/.test(
            type,
          ),
      },
    ],
    plain: [
      'The compiler knows this value only as `{type}`, which has no `{name}`, whatever the value is at run time.',
      'Give it a more exact type where it is defined, or use a pattern such as `case s: String` and work with `s`.',
    ],
    samples: ['val thing: Any = "hi"\nval n = thing.length'],
  },
  {
    kind: 'member-of-function',
    when: [{ text: notAMember, where: (_, { type }) => asFunction(type) !== undefined }],
    plain: [
      'This is a function, `{type}`, and such a function has no `{name}`.',
      'If you meant its result, call it with its arguments first. Note that only functions of one argument have `compose` and `andThen`.',
    ],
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
      'Use a public member, or make it public. A class parameter needs `val` to be seen from outside.',
    ],
    samples: ['class Safe { private val code = 1 }\nval n = new Safe().code'],
  },
  {
    kind: 'not-a-member',
    when: [
      {
        text: notAMember,
        where: (_, { name }) => name === 'withFilter',
        plain: [
          'An `if` in a `for`, or a pattern there that may skip values, calls `withFilter`, and `{type}` has none.',
          'Make the test a step of its own that says what a failure gives, as `filterOrElse` does for an `Either`. For a pattern, bind a plain name and take it apart on the next line.',
        ],
      },
      notAMember,
      // As it is typed into search, without the type.
      /^(?:(?:value|type) \S+ )?(?:is )?not a member(?: of)?$/,
      'NotAMember',
    ],
    plain: [
      ['`{type}` has nothing named `{name}`.', 'This type has no such member.'],
      [
        'Did you mean `{suggestion}`?',
        "Only the value's declared or inferred type counts, whatever it holds when it runs. Check that type and the spelling, or import the extension method that you mean.",
      ],
    ],
    samples: [
      'val n = "abc".lenght',
      'val one: Either[String, Int] = Right(1)\nfor (n <- one if n > 0) yield n',
    ],
  },
  {
    kind: 'structural-call',
    when: [{ required: /^Selectable \| Dynamic$/ }, /^reflective access of structural type member/],
    plain: [
      'This member belongs to a structural type and not to a class or trait, so it is looked up by reflection at run time.',
      'Declare it in a trait. Or allow reflection: import `scala.language.reflectiveCalls` in Scala 2, or `scala.reflect.Selectable.reflectiveSelectable` in Scala 3.',
    ],
    samples: ['def sizeOf(a: { def size: Int }) = a.size'],
  },
]

function isTypeParameter({ text, declared }: Message, { type = '' }: Names): boolean {
  return text.includes(' of type parameter ') || declared().typeParameters.has(type)
}
