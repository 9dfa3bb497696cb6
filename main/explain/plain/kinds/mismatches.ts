import { on, type Kind } from '../kind'
import { asFunction, isTuple } from '../types'

const number = /^(?:Byte|Short|Int|Long|Float|Double)$/

export const mismatches: Kind[] = [
  {
    kind: 'mismatch-unit',
    when: [{ found: /^Unit$/, where: ({ required }) => !asFunction(required) }],
    plain: [
      'This gives `Unit`, which means no useful result, and `{required}` is needed.',
      'Look for an `if` without `else`, a `for` without `yield`, or a block that ends in a definition, an assignment or a `println`. In Scala 2, a method with no `=` before its body also gives `Unit`.',
    ],
    samples: ['def sign(n: Int): Int = if (n > 0) 1'],
  },
  {
    kind: 'mismatch-function',
    when: [{ where: ({ found }) => asFunction(found) !== undefined }],
    plain: [
      'This is a function, `{found}`, and `{required}` is needed.',
      'If you meant its result, call it with all its arguments. A stray `_` or `=>` also makes a function.',
    ],
    samples: ['val answer = () => 42\nval n: Int = answer'],
  },
  {
    kind: 'mismatch-needs-function',
    when: [{ where: ({ required }) => asFunction(required) !== undefined }],
    plain: [
      'A function, `{required}`, is needed here, and this is `{found}`.',
      'Pass the function itself and not the result of calling it, or write a lambda with `=>`. A block in braces is not a function by itself.',
    ],
    samples: ['val next: Int => Int = 1', 'val later: () => Unit = { println(1) }'],
  },
  {
    kind: 'mismatch-null',
    when: [
      { found: /^Null$/ },
      /^an expression of type Null is ineligible for implicit conversion/,
    ],
    plain: [
      [
        '`null` is not a value of type `{required}`.',
        '`null` is not a value of the type that is needed here.',
      ],
      'Use an `Option`, with `None` for a missing value.',
    ],
    samples: ['val age: Int = null'],
  },
  {
    kind: 'mismatch-needs-reference',
    when: [
      { required: /^(?:AnyRef|Object)$/ },
      /^the result type of an implicit conversion must be more specific than (?:AnyRef|Object)/,
    ],
    plain: [
      'A reference type, `AnyRef` or `Object`, is needed here. Types such as `Int` are not below it, and nor is `Any` or an unbounded type parameter.',
      'Box the value, as in `(n: java.lang.Integer)`, or accept `Any`.',
    ],
    samples: ['val thing: AnyRef = 1'],
  },
  {
    kind: 'mismatch-too-narrow',
    when: [{ required: /^(?:(?:Nil|None)\.type|Nothing)$/ }],
    plain: [
      'The type needed here is `{required}`, which leaves no room for `{found}`.',
      'It was probably inferred from an empty value such as `Nil` or `None`, or from nothing at all.',
      'Write the type that you mean where it starts, as in `List.empty[Int]` or `Option.empty[Int]`.',
    ],
    samples: [
      on('2', 'val ns = Option(1).fold(Nil)(n => List(n))'),
      on('3', 'val none: None.type = Some(1)'),
    ],
  },
  {
    kind: 'mismatch-companion',
    when: [
      { found: /^(?<name>[A-Z]\w*)\.type$/, where: ({ required }, { name }) => required === name },
    ],
    plain: [
      '`{name}` on its own is the companion object, not a value of type `{name}`.',
      'Create or pass an instance. A type argument goes in square brackets.',
    ],
    samples: ['case class Dog(name: String)\nval dog: Dog = Dog', on('2', 'val n: Int = Int')],
  },
  {
    kind: 'mismatch-type-parameter',
    when: [
      {
        required: /^\w+$/,
        where: ({ declared, required = '' }) => declared().typeParameters.has(required),
      },
    ],
    plain: [
      '`{required}` is a type parameter: whoever uses this code chooses it, so `{found}` is not known to fit.',
      'Use a value that already has type `{required}`, take a function that makes one, or change the declared type.',
    ],
    samples: ['def parse[A](text: String): A = text'],
  },
  {
    kind: 'mismatch-too-wide',
    when: [{ found: /^(?:Any|AnyVal|AnyRef|Object|Matchable)$/ }],
    plain: [
      'The compiler knows this value only as `{found}`, and `{required}` is needed.',
      'Such a wide type often comes from branches or elements of different types. Keep the exact type from the start, or recover it with a `match`.',
    ],
    samples: ['val thing: Any = 1\nval n: Int = thing'],
  },
  {
    kind: 'mismatch-number',
    when: [{ found: number, required: number }],
    plain: [
      'This is `{found}`, and `{required}` is needed. Scala does not convert between them here, as that could lose digits.',
      'Convert it yourself with `.to{required}`, or change the declared type.',
    ],
    samples: ['val half = 0.5\nval n: Int = half'],
  },
  {
    kind: 'mismatch-text-for-number',
    when: [{ found: /^String$/, required: number }],
    plain: [
      'This is a `String`, and `{required}` is needed. Text is never a number, even when it holds digits.',
      'Parse it with `.to{required}`, which throws if the text is not a number, or change the declared type.',
    ],
    samples: ['val n: Int = "1"'],
  },
  {
    kind: 'mismatch-tuple',
    when: [{ where: ({ found = '', required = '' }) => isTuple(found) && !isTuple(required) }],
    plain: [
      'This is a tuple, `{found}`, and `{required}` is needed.',
      'If these are the arguments of a call, there may be too many: the compiler packed them into one. Otherwise pick a part, as with `._1`.',
    ],
    samples: [
      'val pair = (1, 2)\nval n: Int = pair',
      on('3', 'def twice(n: Int) = n * 2\nval n = twice(1, 2)'),
    ],
  },
  {
    kind: 'type-mismatch',
    when: [{ found: /./ }, 'TypeMismatch', /^type mismatch/],
    plain: [
      [
        'This has type `{found}`, and `{required}` is needed here.',
        'This does not have the type that is needed here.',
      ],
      'Change the value, or change the declared type that asks for it.',
    ],
    samples: ['class Cat\nclass Dog\nval pet: Cat = new Dog'],
  },
]
