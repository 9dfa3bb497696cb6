import { on, type Kind } from '../kind'

export const inheritance: Kind[] = [
  {
    kind: 'unimplemented-members',
    when: [/^class (?<name>\S+) needs to be abstract/, /^object creation impossible/],
    plain: [
      [
        '`{name}` has members that are declared but have no body.',
        'This object has members that are declared but have no body.',
      ],
      'Define each one that the compiler lists, with the same parameter types. Only a trait or an `abstract class` may leave them open.',
    ],
    samples: ['trait Shape { def area: Double }\nclass Dot extends Shape'],
  },
  {
    kind: 'abstract-instance',
    when: [
      /^(?:trait|class) (?<name>\S+) is abstract; cannot be instantiated/,
      /^(?<name>\S+) is (?:a trait|abstract); it cannot be instantiated/,
    ],
    plain: [
      '`{name}` is abstract, so `new` cannot make one as it stands.',
      'Make an instance of a class that extends it, or supply its missing members on the spot: `new {name} { ... }`.',
    ],
    samples: ['trait Shape\nval shape = new Shape'],
  },
  {
    kind: 'conflicting-members',
    when: [/(?:class|trait|object) (?<name>\S+) inherits conflicting members/],
    plain: [
      '`{name}` inherits two definitions of the same member, and the compiler will not choose between them.',
      'Override the member in `{name}`. There, `super[Parent]` reaches the version of either parent.',
    ],
    samples: ['trait A { def id = 1 }\ntrait B { def id = 2 }\nclass Both extends A with B'],
  },
  {
    kind: 'needs-override',
    when: [
      /^(?:error )?overriding \w+ (?<name>\S+) .* needs `override['`] modifier/,
      /^`override` modifier required to override concrete member: .*?(?:def|val|var) (?<name>[^\s([:]+)/,
    ],
    plain: [
      'A parent already defines `{name}`.',
      'Write `override` if you mean to replace it, or choose another name.',
    ],
    samples: ['class Animal { def sound = "" }\nclass Cat extends Animal { def sound = "miaow" }'],
  },
  {
    kind: 'overrides-nothing',
    when: [
      /^\w+ (?<name>\S+) (?:overrides nothing|has a different signature than the overridden declaration)/,
    ],
    plain: [
      '`{name}` is marked `override`, but no parent has a member with that name and those parameters.',
      "Check the spelling. The parameter types must be exactly the parent's, neither narrower nor wider.",
    ],
    samples: ['class Cat { override def equals(other: Cat) = true }'],
  },
  {
    kind: 'override-type',
    when: [
      /^(?:error )?overriding \w+ (?<name>\S+) .* has incompatible type/,
      /^incompatible type in overriding .*?(?:def|val|var|type) (?<name>[^\s([:]+)/,
    ],
    plain: [
      'The type of `{name}` does not fit what the parent promises.',
      "Code that knows only the parent relies on that promise, so keep the parent's type. The result of a `def` or `val` may also be a subtype.",
    ],
    samples: ['trait Shape { def area: Int }\nclass Dot extends Shape { def area: String = "" }'],
  },
  {
    kind: 'cannot-override',
    when: [
      'OverrideError',
      /^overriding \w+ \S+ in /,
      /^(?:cannot override final member|stable, immutable value required to override|weaker access privileges in overriding|mutable variable cannot be overridden)/,
    ],
    plain: [
      "This member cannot replace the parent's in this form.",
      'An override must promise at least as much: it cannot be more private, or turn a `val` into a `def`. A `final` member cannot be replaced at all.',
    ],
    samples: ['class Animal { val legs = 4 }\nclass Bird extends Animal { override def legs = 2 }'],
  },
  {
    kind: 'extends-final',
    when: [
      /^illegal inheritance from final class (?<name>\S+)/,
      /^\w+ \S+ cannot extend final class (?<name>\S+)/,
    ],
    plain: [
      '`{name}` is final, so nothing may extend it.',
      'Keep one in a field, or add methods to it with an extension.',
    ],
    samples: ['class Name extends String'],
  },
  {
    kind: 'extends-sealed',
    when: [/^(?:illegal inheritance from|Cannot extend) sealed \w+ (?<name>\S+)/],
    plain: [
      '`{name}` is sealed, so only its own source file may extend it.',
      'Use one of its existing subtypes, or wrap it in a type of your own.',
    ],
    samples: ['abstract class Maybe extends Option[Int]'],
  },
  {
    kind: 'not-a-trait',
    when: [/^class (?<name>\S+) (?:needs to be a trait to be mixed in|is not a trait)/],
    plain: [
      '`{name}` is a class, and only the first parent may be one.',
      'Put it straight after `extends`, or make it a trait.',
    ],
    samples: ['class Animal\nclass Pet\nclass Cat extends Animal with Pet'],
  },
  {
    kind: 'case-extends-case',
    when: [/^case \w+ (?<name>\S+) has case ancestor (?:class )?(?<parent>[^\s,]+)/],
    plain: [
      '`{name}` cannot extend the case class `{parent}`: their generated equality would disagree.',
      'Let both extend a common trait.',
    ],
    samples: ['case class Point(x: Int)\ncase class Dot(y: Int) extends Point(y)'],
  },
  {
    kind: 'self-type',
    when: [/^illegal inheritance[;:] self.type /],
    plain: [
      'A parent trait has a self type: it may be mixed only into classes that also have that type.',
      'Add what it asks for to the parents, with `with`.',
    ],
    samples: ['trait Log\ntrait Shop { self: Log => }\nclass Bakery extends Shop'],
  },
  {
    kind: 'cyclic-inheritance',
    when: [
      /^illegal cyclic reference involving (?:class|trait) (?<name>\S+)/,
      /^Cyclic inheritance: \w+ (?<name>\S+)/,
    ],
    plain: [
      'The definition of `{name}` depends on itself, as when a class is among its own ancestors.',
      'Follow the `extends` clauses, and break the circle.',
    ],
    samples: ['class Hen extends Egg\nclass Egg extends Hen'],
  },
  {
    kind: 'trait-parameters',
    when: [/^traits or objects may not have parameters/],
    plain: [
      'In Scala 2, only a class can take parameters.',
      'Use a class, or give the trait an abstract member such as `def name: String`.',
    ],
    samples: [on('2', 'trait Named(name: String)')],
  },
]
