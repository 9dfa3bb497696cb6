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
      'Only a trait or an abstract class may leave them without one.',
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
      '`{name}` is abstract, so `new` cannot make an instance of it directly. That needs a class that extends it.',
    ],
    samples: ['trait Shape\nval shape = new Shape'],
  },
  {
    kind: 'conflicting-members',
    when: [/(?:class|trait|object) (?<name>\S+) inherits conflicting members/],
    plain: [
      '`{name}` inherits two definitions of the same member, and the compiler will not choose between them.',
    ],
    samples: ['trait A { def id = 1 }\ntrait B { def id = 2 }\nclass Both extends A with B'],
  },
  {
    kind: 'needs-override',
    when: [
      /^(?:error )?overriding \w+ (?<name>\S+) .* needs `override['`] modifier/,
      /^`override` modifier required to override concrete member: .*?(?:def|val|var) (?<name>[^\s([:]+)/,
    ],
    plain: ['A parent already defines `{name}`, and replacing it needs the word `override`.'],
    samples: ['class Animal { def sound = "" }\nclass Cat extends Animal { def sound = "miaow" }'],
  },
  {
    kind: 'overrides-nothing',
    when: [
      /^\w+ (?<name>\S+) (?:overrides nothing|has a different signature than the overridden declaration)/,
    ],
    plain: [
      '`{name}` is marked `override`, but there is no inherited member with that name and those parameters.',
    ],
    samples: ['class Cat { override def equals(other: Cat) = true }'],
  },
  {
    kind: 'override-type',
    when: [
      /^(?:error )?overriding \w+ (?<name>\S+) .* has incompatible type/,
      /^incompatible type in overriding .*?(?:def|val|var|type) (?<name>[^\s([:]+)/,
    ],
    plain: ['The type of `{name}` does not fit the type that the parent declares for it.'],
    samples: ['trait Shape { def area: Int }\nclass Dot extends Shape { def area: String = "" }'],
  },
  {
    kind: 'cannot-override',
    when: [
      'OverrideError',
      /^overriding (?:lazy )?\w+ \S+ in /,
      /^(?:cannot override final member|stable, immutable value required to override|weaker access privileges in overriding|mutable variable cannot be overridden|value must be lazy when overriding)/,
    ],
    meaning: "A member cannot replace the parent's in this form, and the message says why.",
    samples: ['class Animal { val legs = 4 }\nclass Bird extends Animal { override def legs = 2 }'],
  },
  {
    kind: 'extends-final',
    when: [
      /^illegal inheritance from final class (?<name>\S+)/,
      /^\w+ \S+ cannot extend final class (?<name>\S+)/,
    ],
    plain: ['`{name}` is final, so nothing may extend it.'],
    samples: ['class Name extends String'],
  },
  {
    kind: 'extends-sealed',
    when: [/^(?:illegal inheritance from|Cannot extend) sealed \w+ (?<name>\S+)/],
    plain: ['`{name}` is sealed, so only its own source file may extend it.'],
    samples: ['abstract class Maybe extends Option[Int]'],
  },
  {
    kind: 'not-a-trait',
    when: [/^class (?<name>\S+) (?:needs to be a trait to be mixed in|is not a trait)/],
    plain: [
      '`{name}` is a class, and only the first parent may be one. The others must be traits.',
    ],
    samples: ['class Animal\nclass Pet\nclass Cat extends Animal with Pet'],
  },
  {
    kind: 'case-extends-case',
    when: [/^case \w+ (?<name>\S+) has case ancestor (?:class )?(?<parent>[^\s,]+)/],
    plain: [
      '`{name}` cannot extend the case class `{parent}`: a case class or a case object may not inherit from a case class.',
    ],
    samples: ['case class Point(x: Int)\ncase class Dot(y: Int) extends Point(y)'],
  },
  {
    kind: 'self-type',
    when: [
      /^illegal inheritance: self type .+? does not conform to self type (?<needed>.+?) of parent \w+ (?<parent>\S+)/,
      /^illegal inheritance; self-type .+? does not conform to (?<parent>\S+?)'s selftype (?:\S+ with )?(?<needed>.+)/,
      /^illegal inheritance[;:] self.type /,
    ],
    plain: [
      [
        '`{parent}` has a self type, so a class or trait that extends it must also have the type `{needed}`, and this one does not.',
        'A parent has a self type, so a class or trait that extends it must also have that type, and this one does not.',
      ],
    ],
    samples: ['trait Log\ntrait Shop { self: Log => }\nclass Bakery extends Shop'],
  },
  {
    kind: 'super-is-abstract',
    when: [
      /^\w+ (?<name>\S+) in \w+ (?<parent>\S+) is accessed from super\. It may not be abstract/,
    ],
    plain: [
      '`{name}` is called through `super`, but it has no body in `{parent}`.',
      'Only a trait can make such a call, and only if its own `{name}` is marked `abstract override`.',
    ],
    samples: [
      'trait Price { def cents: Int }\ntrait Tax extends Price { override def cents = super.cents + 1 }',
    ],
  },
  {
    kind: 'cyclic-inheritance',
    when: [
      /^illegal cyclic reference involving (?:class|trait) (?<name>\S+)/,
      /^Cyclic inheritance: \w+ (?<name>\S+)/,
    ],
    plain: ['The definition of `{name}` depends on itself.'],
    samples: ['class Hen extends Egg\nclass Egg extends Hen'],
  },
  {
    kind: 'trait-parameters',
    when: [/^traits or objects may not have parameters/],
    plain: ['In Scala 2, only a class can take parameters.'],
    samples: [on('2', 'trait Named(name: String)')],
  },
  {
    kind: 'trait-passes-arguments',
    when: [/^trait (?<name>\S+) may not call constructor of \w+ (?<parent>\S+)/],
    plain: [
      '`{name}` is a trait, and a trait never passes arguments to its parent. Only a class or an object can pass them to `{parent}`.',
    ],
    samples: [on('3', 'trait Named(name: String)\ntrait Pet extends Named("Rex")')],
  },
]
