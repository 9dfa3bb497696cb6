import { on, type Kind } from '../kind'

export const patterns: Kind[] = [
  {
    kind: 'non-exhaustive-match',
    when: [
      /^match may not be exhaustive\. It would fail on (?:the following inputs?|pattern case): (?<missing>.+?)(?: \(More unmatched|$)/,
      /^match may not be exhaustive/,
    ],
    plain: [
      [
        'The compiler finds no case that always matches `{missing}`.',
        'These cases may not cover every value.',
      ],
      'A value that fits no case throws a `MatchError` at run time.',
    ],
    samples: ['def get(o: Option[Int]) = o match { case Some(n) => n }'],
  },
  {
    kind: 'impossible-pattern',
    when: [
      /^(?:scrutinee is incompatible with pattern type|constructor cannot be instantiated to expected type|pattern type is incompatible with expected type); found : (?<pattern>.+?) required: (?<type>\S+(?:, \S+)*)/,
      /^fruitless type test/,
      { id: 'MatchCaseUnreachable', where: ({ severity }) => severity === 'error' },
      /^this case is unreachable since/,
    ],
    plain: [
      [
        'This pattern is for `{pattern}`, and the compiler finds that this does not fit a value of type `{type}`.',
        'The compiler finds that the value can never have the type that this tests for.',
      ],
    ],
    samples: ['"one" match { case n: Int => n }'],
  },
  {
    kind: 'unreachable-case',
    when: [
      'MatchCaseUnreachable',
      {
        id: 'MatchCaseOnlyNullWarning',
        plain: ['The compiler finds that only `null` can get past the cases above this one.'],
      },
      /^(?:patterns after a variable pattern cannot match|unreachable code)/,
    ],
    plain: [
      'The compiler thinks that a case here is never chosen: it finds no value that gets past the cases above and fits this pattern.',
    ],
    samples: [
      'def size(o: Option[Int]) = o match { case other => 1; case None => 0 }',
      on(
        '3',
        'def size(o: Option[Int]) = o match { case Some(_) => 1; case None => 0; case _ => 2 }',
      ),
    ],
  },
  {
    kind: 'unchecked-type-pattern',
    when: [
      /^the type test for (?<type>.+?) cannot be checked at runtime/,
      /^non-variable type argument .+? in type (?:pattern )?(?<type>.+?) (?:\(the underlying|is unchecked)/,
      /^abstract type (?:pattern |\S+ in type (?:pattern )?)?(?<type>.+?) (?:\(the underlying|is unchecked)/,
      'UncheckedTypePattern',
    ],
    plain: [
      [
        'The test for `{type}` cannot be done completely at run time.',
        'This type test cannot be done completely at run time.',
      ],
      'Parts of a type, such as type arguments, are erased, so values of other types may pass the test and fail later.',
    ],
    samples: [
      'def isInts(a: Any) = a match { case _: List[Int] => true; case _ => false }',
      'def is[T](a: Any) = a match { case _: T => true; case _ => false }',
    ],
  },
  {
    kind: 'pattern-arity',
    when: [
      /^wrong number of arguments for (?:pattern |object |<none>: )?(?<name>[^\s(]+)/,
      /^(?:too many|not enough) patterns for \w+ (?<name>\S+)/,
      /^Wrong number of argument patterns for (?<name>[^\s;]+)/,
    ],
    plain: ['This pattern has the wrong number of parts for `{name}`.'],
    samples: [
      'case class Point(x: Int, y: Int)\nPoint(1, 2) match { case Point(x) => x }',
      'object Even { def unapply(n: Int) = n % 2 == 0 }\n2 match { case Even(n) => 1 }',
    ],
  },
  {
    kind: 'not-an-extractor',
    when: [
      /^\w+ (?<name>\S+) is not a case class, nor does it have/,
      /^(?<name>\S+) cannot be used as an extractor in a pattern/,
      /^no pattern match extractor named (?<name>\S+) was found/,
      { text: /^not found: value (?<name>[^\w\s]+)$/, before: /\bcase (?!.*(?:=>| if ))/ },
    ],
    plain: [
      'To take a value apart in a pattern, `{name}` must be a case class, or an object with an `unapply` or `unapplySeq` method, and the compiler finds neither here.',
    ],
    samples: [
      'class Dog\nobject Dog\nnew Dog match { case Dog(name) => 1 }',
      'List(1) match { case front ++ back => 1 }',
    ],
  },
  {
    kind: 'unapply-result',
    when: [
      'UnapplyInvalidReturnType',
      /^an unapply result must have a member/,
      /^The result type of an unapply(?:Seq)? method must/,
    ],
    plain: [
      'A pattern cannot use what this extractor returns. The usual results are a `Boolean` for a plain test, and an `Option` of what is extracted.',
    ],
    samples: ['object Half { def unapply(n: Int): Int = n / 2 }\n4 match { case Half(n) => n }'],
  },
  {
    kind: 'overloaded-unapply',
    when: [/^cannot resolve overloaded unapply/],
    plain: [
      'This extractor has several `unapply` methods, and the type of the matched value does not pick one of them.',
    ],
    samples: [
      on(
        '2',
        'object Size { def unapply(n: Int) = Option(n); def unapply(s: String) = Option(s.length) }\n(1: Any) match { case Size(n) => 1 }',
      ),
    ],
  },
  {
    kind: 'untestable-type',
    when: [/^\w+ (?<type>\S+) cannot be used in (?:runtime type tests|a type pattern)/],
    plain: [
      'This would test at run time whether a value is of type `{type}`, and there is no such test.',
    ],
    samples: ['def isNull(a: Any) = a match { case _: Null => true; case _ => false }'],
  },
  {
    kind: 'pattern-binds-nothing',
    when: [/^Pattern definition introduces Unit-valued member/],
    plain: [
      'This pattern binds no name, so the definition only tests the value. In a pattern, a name alone makes a new variable only if it starts in lower case.',
    ],
    samples: [on('2.13', 'val (W, H) = (1, 2)')],
  },
  {
    kind: 'pattern-ascription',
    when: [/^Type ascriptions after patterns/],
    plain: [
      'In Scala 3, a type may follow a name, `_` or a number in a pattern, but not a larger pattern.',
    ],
    samples: [on('3', 'val (a, b): (Int, Int) = (1, 2)')],
  },
  {
    kind: 'stable-identifier',
    when: [
      /^[Ss]table identifier required, but (?<name>.+?) found/,
      /^\((?<name>[^\s:]+) : .*is not a valid .{1,30}, since it is not an immutable path/,
    ],
    plain: [
      'A name here must mean the same value each time, as a `val` or an `object` does, and `{name}` might not.',
    ],
    samples: ['var limit = 1\n1 match { case `limit` => 1 }'],
  },
  {
    kind: 'variable-in-alternative',
    when: [/^[Ii]llegal variable (?:\S+ )?in pattern alternative/],
    plain: [
      'A name in lower case is a new variable in a pattern, and patterns joined by `|` cannot bind one, since only one side will match.',
    ],
    samples: ['Option(1) match { case Some(n) | None => 1 }'],
  },
  {
    kind: 'refutable-pattern',
    when: [
      /^pattern's type (?<pattern>.+?) (?:is more specialized than|does not match) the right hand side expression's type (?<type>.+?) If /,
      /^pattern binding uses refutable extractor/,
    ],
    plain: [
      [
        'This pattern fits `{pattern}`, but the value is only known to be `{type}`.',
        'This pattern may not fit the value.',
      ],
    ],
    samples: [on('3', 'val Some(n) = Option(1)')],
  },
  {
    kind: 'no-switch',
    when: [/^[Cc]ould not emit switch for @switch/],
    plain: [
      '`@switch` asks for one jump straight to the right case, and the compiler could not make one. The match still works: it tries the cases one after another.',
    ],
    samples: [
      'val A = 1; val B = 2; val C = 3\ndef f(n: Int) = (n: @annotation.switch) match { case A => 1; case B => 2; case C => 3; case _ => 4 }',
    ],
  },
]
