import { on, type Kind } from '../kind'

export const definitions: Kind[] = [
  {
    kind: 'reassignment-to-val',
    when: [
      /^Reassignment to val (?<name>[^\s.]+)/,
      { text: /^reassignment to val/, after: /^(?:\w+\.)*(?<name>\w+) ?=/ },
      /^[Rr]eassignment to val/,
    ],
    plain: [
      [
        '`{name}` cannot be given a new value: only a `var` can.',
        'Only a `var` can be given a new value, and this is not one.',
      ],
      'Give the new value a name of its own, or declare a `var`. To compare two values, write `==`.',
    ],
    samples: ['val count = 1\ncount = 2'],
  },
  {
    kind: 'recursion-needs-type',
    when: [
      /^(?:recursive|overloaded|Overloaded or recursive|Recursive) (?:lazy )?(?:method|value|variable) (?<name>\S+) needs (?:result |return )?type/,
    ],
    plain: [
      'To infer the type of `{name}`, the compiler would need to know it already: its definition leads back to that name.',
      'Write the type before the `=`, as in `: Int =`.',
    ],
    samples: ['def count(n: Int) = if (n == 0) 0 else count(n - 1)'],
  },
  {
    kind: 'return-needs-type',
    when: [/^method (?<name>\S+) has (?:a )?return statement/],
    plain: [
      '`{name}` uses `return`, so its result type must be written.',
      "Add the type, or drop the `return`: a method's result is its last expression.",
    ],
    samples: ['def one() = { return 1 }'],
  },
  {
    kind: 'return-outside-method',
    when: [/^return outside method definition/],
    plain: [
      '`return` leaves a `def`, and this one is not inside any.',
      'Remove it: the value of a block or a lambda is its last expression.',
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
      'This `return` is inside a lambda or a `for`, and it leaves the whole method by throwing an exception.',
      'Use a method that stops early by itself, such as `exists` or `find`.',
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
      'A subclass could override this method, so its call to itself cannot become a loop.',
      'Make it `final` or `private`, or move it into an object or another method.',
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
    plain: [
      '`@tailrec` is for a method that calls itself, and this one does not.',
      'Remove it, or move it to the inner method that does the looping.',
    ],
    samples: ['@annotation.tailrec def same(n: Int): Int = n'],
  },
  {
    kind: 'not-tail-recursive',
    when: [/^could not optimize @tailrec annotated method/, /^Cannot rewrite recursive call/],
    plain: [
      '`@tailrec` needs each recursive call to be the very last thing that the method does, and this one is not a plain last call.',
      'Carry the result so far in an extra parameter, so that no work is left after the call.',
    ],
    samples: ['@annotation.tailrec def sum(n: Int): Int = if (n == 0) 0 else n + sum(n - 1)'],
  },
  {
    kind: 'endless-recursion',
    when: [
      /^(?:method|value) \S+ .*?does nothing other than call itself recursively/,
      /^Infinite (?:recursive call|loop in function body)/,
    ],
    plain: [
      'This definition only calls itself again, so it will never give a result.',
      'Add a case that stops, or check whether you meant something else of the same name.',
    ],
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
      'That is allowed only in a trait or an abstract class. Add `=` and a value, or `= ???` for now.',
    ],
    samples: ['def total = { def part(n: Int): Int; 1 }'],
  },
  {
    kind: 'local-needs-value',
    when: [/^local variables must be initialized/],
    plain: [
      '`= _` gives a default value only to a field of a class or an object, and this variable is local.',
      'Write its first value, such as `0`, or `None` for an `Option`.',
    ],
    samples: [on('2', 'def count = { var n: Int = _; n }')],
  },
  {
    kind: 'dollar-in-name',
    when: [/^The identifier .+ should not contain `\$`/],
    plain: [
      'The compiler uses `$` in the names that it makes up, so a name of yours with one could clash with them.',
      'Choose a name without it.',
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
    plain: [
      'A modifier here does not go with this sort of definition, or with another modifier.',
      'Remove it, or change the definition: only a `val` can be `lazy`, for instance.',
    ],
    samples: ['lazy var count = 1'],
  },
  {
    kind: 'implicit-class-parameters',
    when: [/^[Ii]mplicit classes must accept exactly one/],
    plain: [
      'An implicit class wraps one value to give it more methods, so it takes exactly one ordinary parameter.',
      'Move any others to its methods.',
    ],
    samples: ['implicit class Both(a: Int, b: Int)'],
  },
  {
    kind: 'value-class-parameters',
    when: [/^[Vv]alue class (?:needs (?:to have exactly )?one|can only have one)/],
    plain: [
      'A class that extends `AnyVal` stands for one value at run time, so it has exactly one `val` parameter.',
      'Keep one, or remove `extends AnyVal`.',
    ],
    samples: ['class Point(val x: Int, val y: Int) extends AnyVal'],
  },
  {
    kind: 'case-class-parameters',
    when: [/^case classes (?:must have a|without a) parameter list/, 'CaseClassMissingParamList'],
    plain: [
      'A case class needs a parameter list.',
      'Add its fields in parentheses, or make it a `case object` if it has none.',
    ],
    samples: ['case class Empty'],
  },
]
