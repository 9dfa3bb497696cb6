import { on, type Kind } from '../kind'

export const definitions: Kind[] = [
  {
    kind: 'reassignment-to-val',
    when: [/^Reassignment to val (?<name>[^\s.]+)/, /^[Rr]eassignment to val/],
    plain: [
      [
        '`{name}` is not a `var`, so it cannot be given a new value.',
        'This is not a `var`, so it cannot be given a new value.',
      ],
    ],
    samples: ['val count = 1\ncount = 2'],
  },
  {
    kind: 'recursion-needs-type',
    when: [
      /^(?:recursive|overloaded|Overloaded or recursive|Recursive) (?:lazy )?(?:method|value|variable) (?<name>\S+) needs (?:result |return )?type/,
    ],
    plain: [
      '`{name}` needs a written type, because its definition depends on that same name. To infer the type, the compiler would need to know it already.',
    ],
    samples: ['def count(n: Int) = if (n == 0) 0 else count(n - 1)'],
  },
  {
    kind: 'return-needs-type',
    when: [/^method (?<name>\S+) has (?:a )?return statement/],
    plain: ['`{name}` uses `return`, so its result type must be written.'],
    samples: ['def one() = { return 1 }'],
  },
  {
    kind: 'return-outside-method',
    when: [/^return outside method definition/],
    plain: [
      '`return` leaves a `def`, and this one is not inside any. The value of a block or a lambda is its last expression.',
    ],
    samples: ['val next = (n: Int) => return n + 1'],
  },
  {
    kind: 'non-local-return',
    when: [
      /^Non local returns are no longer supported/,
      /^return statement uses an exception to pass control/,
    ],
    plain: [
      'This `return` is inside a function, such as a lambda or the body of a `for`, and it leaves the whole method by throwing an exception.',
    ],
    samples: [
      on('3', 'def first(ns: List[Int]): Int = { ns.foreach(n => return n); 0 }'),
      on('2.13', 'def first(ns: List[Int]): Int = { ns.foreach(n => return n); 0 }', '-Xlint'),
    ],
  },
  {
    kind: 'tailrec-overridable',
    when: [
      /^(?:could not optimize @tailrec|TailRec optimisation not applicable).*? is neither private nor final/,
    ],
    plain: [
      'A subclass could override this method, so its call to itself cannot become a loop. That needs a method that is `final`, `private` or local.',
    ],
    samples: [
      'class Timer { @annotation.tailrec def down(n: Int): Int = if (n == 0) 0 else down(n - 1) }',
    ],
  },
  {
    kind: 'tailrec-not-recursive',
    when: [
      /^(?:@tailrec annotated method|TailRec optimisation not applicable).*? contains no recursive calls/,
    ],
    plain: ['`@tailrec` is for a method that calls itself, and this one does not.'],
    samples: ['@annotation.tailrec def same(n: Int): Int = n'],
  },
  {
    kind: 'not-tail-recursive',
    when: [
      /^(?:could not optimize @tailrec|Cannot rewrite recursive call).* not in tail position/,
      {
        text: /^(?:could not optimize @tailrec annotated method|Cannot rewrite recursive call)/,
        plain: [],
      },
    ],
    plain: [
      '`@tailrec` needs each recursive call to be the last thing that the method does, and the compiler finds a call that is not.',
    ],
    samples: ['@annotation.tailrec def sum(n: Int): Int = if (n == 0) 0 else n + sum(n - 1)'],
  },
  {
    kind: 'endless-recursion',
    when: [
      /^(?:method|value) \S+ .*?does nothing other than call itself recursively/,
      /^Infinite (?:recursive call|loop in function body)/,
    ],
    plain: ['This definition always calls itself again, so it will never give a result.'],
    samples: ['def size: Int = size'],
  },
  {
    kind: 'missing-body',
    when: [
      /^Declaration of \w+ (?<name>\S+) not allowed here/,
      /^only (?:traits and abstract classes|classes) can have declared but undefined members/,
    ],
    plain: [
      ['`{name}` is declared but has no body.', 'This is declared but has no body.'],
      'Only a member of a trait or an abstract class may be left without one.',
    ],
    samples: ['def total = { def part(n: Int): Int; 1 }'],
  },
  {
    kind: 'local-needs-value',
    when: [/^local variables must be initialized/],
    plain: [
      'This variable is local, so it needs a first value. Only a field of a class or an object can start with a default one.',
    ],
    samples: [on('2', 'def count = { var n: Int = _; n }')],
  },
  {
    kind: 'dollar-in-name',
    when: [/^The identifier .+ should not contain `\$`/],
    plain: [
      'The compiler uses `$` in the names that it generates, so a name of yours that contains `$` could conflict with them.',
    ],
    samples: [on('3', 'val us$price = 1')],
  },
  {
    kind: 'modifier-not-allowed',
    when: [
      'ModifierNotAllowedForDefinition',
      /^lazy not allowed here/,
      /^[Ii]llegal combination of modifiers/,
      /^`\w+[`'] modifier (?:can be used only|cannot be used)/,
    ],
    meaning:
      'A modifier is not allowed on this sort of definition, or together with another modifier.',
    samples: ['lazy var count = 1'],
  },
  {
    kind: 'implicit-class-parameters',
    when: [/^[Ii]mplicit classes must accept exactly one/],
    plain: [
      'An implicit class wraps one value to give it more methods, so it takes exactly one ordinary parameter.',
    ],
    samples: ['implicit class Both(a: Int, b: Int)'],
  },
  {
    kind: 'value-class-parameters',
    when: [/^[Vv]alue class (?:needs (?:to have exactly )?one|can only have one)/],
    plain: [
      'A class that extends `AnyVal` wraps one value, so it must have exactly one `val` parameter.',
    ],
    samples: ['class Point(val x: Int, val y: Int) extends AnyVal'],
  },
  {
    kind: 'case-class-parameters',
    when: [/^case classes (?:must have a|without a) parameter list/, 'CaseClassMissingParamList'],
    plain: [
      'This case class has no parameter list, and it needs one. For a case with no fields, you can write a `case object`.',
    ],
    samples: ['case class Empty'],
  },
]
