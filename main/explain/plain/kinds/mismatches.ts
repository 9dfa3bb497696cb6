import { on, type Kind } from '../kind'

export const mismatches: Kind[] = [
  {
    kind: 'mismatch-unit',
    when: [],
    meaning: 'The code gives `Unit`, which is not a useful value, where a value is needed.',
    samples: ['def sign(n: Int): Int = if (n > 0) 1'],
  },
  {
    kind: 'mismatch-function',
    when: [],
    meaning: 'A function is used where another value is needed.',
    samples: ['val answer = () => 42\nval n: Int = answer'],
  },
  {
    kind: 'mismatch-needs-function',
    when: [],
    meaning: 'A function is needed, and this is not one.',
    samples: ['val next: Int => Int = 1', 'val later: () => Unit = { println(1) }'],
  },
  {
    kind: 'mismatch-null',
    when: [/^an expression of type Null is ineligible for implicit conversion/],
    plain: ['`null` is not a value of the type that is needed here.'],
    samples: ['val age: Int = null'],
  },
  {
    kind: 'mismatch-needs-reference',
    when: [
      /^the result type of an implicit conversion must be more specific than (?:AnyRef|Object)/,
    ],
    plain: [
      'A reference type, `AnyRef` or `Object`, is needed here, and types such as `Int` are not subtypes of it.',
    ],
    samples: ['val thing: AnyRef = 1'],
  },
  {
    kind: 'mismatch-too-narrow',
    when: [],
    meaning:
      'The type that is needed, such as `Nil.type` or `Nothing`, does not include this value.',
    samples: [
      on('2', 'val ns = Option(1).fold(Nil)(n => List(n))'),
      on('3', 'val none: None.type = Some(1)'),
    ],
  },
  {
    kind: 'mismatch-companion',
    when: [],
    meaning: 'A companion object is used where an instance of its class is needed.',
    samples: ['case class Dog(name: String)\nval dog: Dog = Dog', on('2', 'val n: Int = Int')],
  },
  {
    kind: 'mismatch-type-parameter',
    when: [],
    meaning: 'A type parameter is needed, and the code that uses the definition chooses that type.',
    samples: ['def parse[A](text: String): A = text'],
  },
  {
    kind: 'mismatch-too-wide',
    when: [],
    meaning: 'The value is only known to have a type such as `Any`.',
    samples: ['val thing: Any = 1\nval n: Int = thing'],
  },
  {
    kind: 'mismatch-number',
    when: [],
    meaning: 'A number is not converted to a smaller type automatically.',
    samples: ['val half = 0.5\nval n: Int = half'],
  },
  {
    kind: 'mismatch-text-for-number',
    when: [],
    meaning: 'A `String` is used where a number is needed.',
    samples: ['val n: Int = "1"'],
  },
  {
    kind: 'mismatch-tuple',
    when: [],
    meaning: 'A tuple is used where another value is needed.',
    samples: [
      'val pair = (1, 2)\nval n: Int = pair',
      on('3', 'def twice(n: Int) = n * 2\nval n = twice(1, 2)'),
    ],
  },
  {
    kind: 'type-mismatch',
    when: ['TypeMismatch', /^(?:type mismatch|polymorphic expression cannot be|Found: )/],
    meaning: 'A value does not have the type that is needed, and no more specific kind applies.',
    samples: ['class Cat\nclass Dog\nval pet: Cat = new Dog'],
  },
]
