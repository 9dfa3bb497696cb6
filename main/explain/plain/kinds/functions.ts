import { on, type Kind } from '../kind'

export const functions: Kind[] = [
  {
    kind: 'lambda-parameter-parentheses',
    when: [
      /^parentheses are required around the parameter of a lambda/,
      {
        text: /^(?:identifier|'\)') expected but |^[Nn]ot found: type /,
        before: /[\w\]]\((?<name>\w+): (?<type>[\w.]+) =>[^)]*$/,
        where: ({ before }) =>
          !/\b(?:def|class) [^=]*$|\b(?:def|class) \w+\(\w+: [\w.]+ =>/.test(before),
      },
    ],
    plain: [
      [
        "`{name}` has a type, so as this lambda's parameter it needs parentheses of its own: `({name}: {type}) => ...`.",
        "This lambda's parameter has a type, so here it needs parentheses of its own, as in `(n: Int) => ...`.",
      ],
    ],
    samples: ['List(1).map(n: Int => n + 1)', on('3', 'List(1).map { n: Int => n + 1 }')],
  },
  {
    kind: 'not-a-parameter',
    when: [/^not a legal formal parameter/],
    plain: [
      "Only parameter names are allowed to the left of a lambda's `=>`, and this is not one. A pattern is written in braces, after `case`.",
    ],
    samples: ['List((1, 2)).map(((a, b)) => a)'],
  },
  {
    kind: 'unbound-placeholder',
    when: [/^[Uu]nbound placeholder parameter/],
    plain: [
      'An `_` stands for a parameter of the expression around it, and there is no such expression here.',
    ],
    samples: ['val n = _'],
  },
  {
    kind: 'tuple-parameter',
    when: [
      /^missing parameter type Note: The expected type requires a one-argument function accepting a \d+-Tuple/,
    ],
    plain: [
      'The function here receives one tuple, but this lambda has several parameters. In Scala 2, a lambda needs a `case` to take a tuple apart, as in `{ case (a, b) => ... }`.',
    ],
    samples: [on('2', 'List((1, 2)).map((a, b) => a)')],
  },
  {
    kind: 'case-block-needs-type',
    when: [
      /^missing parameter type for expanded function The argument types of an anonymous function must be fully known/,
      {
        id: 'AnonymousFunctionMissingParamType',
        text: /in expanded function: x\$\d+ => x\$\d+ match/,
      },
    ],
    plain: [
      'A block of cases is a function, and the compiler does not know here what type it takes. It does not infer that type from the patterns.',
    ],
    samples: ['val name = { case 1 => "one" }'],
  },
  {
    kind: 'placeholder-needs-type',
    when: [
      /^missing parameter type for expanded function/,
      { id: 'AnonymousFunctionMissingParamType', text: /in expanded function/ },
    ],
    plain: [
      'This `_` is the parameter of a lambda, and the compiler cannot infer its type from the code around that lambda.',
    ],
    samples: ['val next = _ + 1'],
  },
  {
    kind: 'missing-parameter-type',
    when: [
      {
        id: 'AnonymousFunctionMissingParamType',
        text: /type of the parameter (?<name>\w+)(?: |$)/,
      },
      'AnonymousFunctionMissingParamType',
      { text: /^missing parameter type/, after: /^(?<name>[a-zA-Z]\w*)?/ },
    ],
    plain: [
      [
        'The compiler cannot tell the type of `{name}` from the code around this lambda.',
        'The compiler cannot tell the type of this parameter from the code around the lambda.',
      ],
    ],
    samples: ['val next = n => n + 1'],
  },
  {
    kind: 'mismatch-tupled',
    when: [],
    meaning: 'A function of several parameters is not a function of one tuple.',
    samples: ['val add = (a: Int, b: Int) => a + b\nval f: ((Int, Int)) => Int = add'],
  },
  {
    kind: 'function-arity',
    when: [
      {
        text: /^Wrong number of parameters, expected: (?<count>\d+)/,
        after: /^_(?!\s*=>)/,
        plain: [
          'Each `_` is a parameter of its own, and the function that is needed here takes {count}.',
        ],
      },
      /^Wrong number of parameters, expected: (?<count>\d+)/,
      /^wrong number of parameters; expected = (?<count>\d+)/,
    ],
    plain: [
      'This function has the wrong number of parameters: the one that is needed here takes {count}.',
    ],
    samples: [
      'val total = List(1).foldLeft(0)((sum: Int) => sum)',
      on('3', 'val squares = List(1).map(_ * _)'),
    ],
  },
  {
    kind: 'underscore-after-overload',
    when: [/^_ must follow method; cannot follow (?:\S+\.)?(?<name>[^\s.]+)\.type$/],
    plain: [
      'A trailing `_` needs exactly one method before it, and `{name}` does not name exactly one.',
    ],
    samples: [
      on(
        '2.13',
        'def size(n: Int) = n\ndef size(s: String) = s.length\nval f = (size _).andThen(_ + 1)',
      ),
    ],
  },
  {
    kind: 'underscore-after-value',
    when: [
      /^_ must follow method; cannot follow/,
      /^Methods without a parameter list and by-name params can (?:no longer|not) be converted/,
      {
        id: 'OnlyFunctionsCanBeFollowedByUnderscore',
        where: ({ text }) => !text.includes('<error'),
      },
    ],
    plain: [
      'A trailing `_` turns a method with parameters into a function, and the code before this `_` is not such a method.',
    ],
    samples: [
      on('2', 'val add = (a: Int) => (b: Int) => a + b\nval next = add(1) _'),
      on('3', 'val n = 1\nval f = n _'),
    ],
  },
  {
    kind: 'needless-underscore',
    when: [
      /^The trailing ` _` for eta-expansion is unnecessary/,
      /^The syntax `<function> _` is no longer supported/,
    ],
    plain: ['Scala 3 turns a method into a function by itself, so the trailing `_` is not needed.'],
    samples: [on('3', 'def twice(n: Int) = n * 2\nval f = twice _')],
  },
  {
    kind: 'missing-argument-list',
    when: [
      /^missing argument list for (?:method|constructor) (?<name>[^\s:]+)/,
      /^missing argument list for value of type/,
    ],
    plain: [
      [
        '`{name}` is a method, and one of its argument lists is missing here.',
        'An argument list of this method is missing here, so the method is not called.',
      ],
    ],
    samples: [
      on('2', 'def add(a: Int)(b: Int) = a + b\nval next = add(1)'),
      on('3', 'def greet(name: String) = println(name)\ndef run(): Unit = { greet; println(1) }'),
    ],
  },
]
