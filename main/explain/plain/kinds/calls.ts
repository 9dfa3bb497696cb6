import { on, type Kind } from '../kind'

export const calls: Kind[] = [
  {
    kind: 'missing-argument',
    when: [
      {
        text: /^(?:not enough arguments for|missing argument for parameter \S+ of) constructor (?<name>[^\s:]+)/,
        where: ({ before, after }, { name }) =>
          `${before}${after} `.replace(/[{:]/g, ' ').includes(` extends ${name} `) ||
          /^\s*case [\p{L}\p{N}_, ]+$/u.test(before + after),
        plain: [
          '`{name}` needs arguments, and this definition extends it without them. They go in parentheses after `extends {name}`.',
        ],
      },
      /^not enough arguments for (?:method|constructor) (?<name>[^\s:]+).* Unspecified value parameters? (?<missing>.+?)\.*$/,
      /^missing argument for parameter (?<missing>\S+) of (?:method|constructor) (?<name>[^\s:]+)/,
      /^(?:not enough arguments for|missing argument for parameter) /,
    ],
    plain: [['This call gives no value for `{missing}`.', 'This call has too few arguments.']],
    samples: ['def add(a: Int, b: Int) = a + b\nval n = add(1)'],
  },
  {
    kind: 'too-many-arguments',
    when: [
      /^(?:too many arguments(?: \([^)]*\))? for|no arguments allowed for nullary) (?:method (?!apply\b)|constructor )?(?<name>[^\s:]+(?=:| in ))?/,
    ],
    plain: [
      [
        'This call passes more arguments than `{name}` takes in this list.',
        'This call passes more arguments than this list takes.',
      ],
    ],
    samples: ['def add(a: Int, b: Int) = a + b\nval n = add(1, 2, 3)'],
  },
  {
    kind: 'missing-parentheses',
    when: [
      /^Auto-application to `\(\)` is deprecated.*? invoke method (?<name>[^\s,]+)/,
      /^method (?<name>\S+) .*?must be called with \(\) argument/,
    ],
    plain: [
      '`{name}` is declared with an empty parameter list, so it is called with one too: `{name}()`.',
    ],
    samples: [on('2.13 3', 'def next() = 1\nval n = next')],
  },
  {
    kind: 'takes-no-arguments',
    when: [
      /^(?:value|method|variable|object) (?<name>\S+) .*?does not take (?:more )?parameters/,
      /^(?<type>.+?) does not take (?:more )?parameters/,
    ],
    plain: [
      [
        'These parentheses call a value of type `{type}`, which takes no argument list.',
        '`{name}` does not take the argument list in these parentheses.',
      ],
    ],
    samples: ['def size = 1\nval n = size()'],
  },
  {
    kind: 'unknown-parameter-name',
    when: [
      /^unknown parameter name: (?<name>\S+)/,
      /^(?:method|constructor) .* does not have a parameter (?<name>\S+)$/,
    ],
    plain: ['What you are calling has no parameter named `{name}`.'],
    samples: [on('2.13 3', 'def grow(size: Int) = size\nval n = grow(width = 1)')],
  },
  {
    kind: 'argument-given-twice',
    when: [
      /^parameter '(?<name>[^']+)' is already specified/,
      /^parameter (?<name>\S+) of .* is already instantiated/,
    ],
    plain: [
      '`{name}` gets two values in this call.',
      'Arguments without names fill the parameters from the left.',
    ],
    samples: ['def add(a: Int, b: Int) = a + b\nval n = add(1, a = 2)'],
  },
  {
    kind: 'no-matching-overload',
    when: [
      /^overloaded (?:method value|method constructor|method|constructor) (?<name>\S+) /,
      /^None of the overloaded alternatives of (?:method|constructor) (?<name>\S+)/,
      /^multiple constructors for (?<name>\S+)/,
      'NoMatchingOverload',
    ],
    plain: [
      [
        'There are several versions of `{name}`, and none fits this call.',
        'None of the overloaded versions fits this call.',
      ],
    ],
    samples: ['def show(n: Int) = 1\ndef show(s: String) = 2\nval n = show(true)'],
  },
  {
    kind: 'ambiguous-overload',
    when: [
      /^ambiguous reference to overloaded definition, both \w+ (?<name>\S+)/,
      /Ambiguous overload\. The overloaded alternatives of \w+ (?<name>\S+)/,
    ],
    plain: [
      'More than one version of `{name}` fits here, and none is more specific than the others.',
    ],
    samples: ['def pick(a: Int, b: Any) = 1\ndef pick(a: Any, b: Int) = 2\nval n = pick(1, 1)'],
  },
  {
    kind: 'overloads-with-defaults',
    when: [
      /multiple overloaded alternatives of \w+ (?<name>\S+) define default arguments/,
      /^two or more overloaded variants of \w+ (?<name>\S+) have default arguments/,
    ],
    plain: ['Several versions of `{name}` have default arguments, and only one may.'],
    samples: ['def show(n: Int = 1) = 1\ndef show(s: String = "") = 2'],
  },
  {
    kind: 'adapted-arguments',
    when: [
      /^[Aa]daptation of (?:an empty )?argument list/,
      /^(?:adapted the|Adapting) argument list/,
    ],
    plain: [
      'These arguments do not fit the parameter list, so the compiler turned them into one argument: a tuple, or `()` if there are none.',
    ],
    samples: [on('2', 'def show(a: Any) = 1\nval n = show()')],
  },
  {
    kind: 'misplaced-splat',
    when: [
      /^Sequence argument type annotation `[^`]+` cannot be used here/,
      /^no `: _\*[`'] annotation allowed here/,
    ],
    plain: [
      '`xs{splat}` passes the elements of a sequence to a repeated parameter, such as `ns: Int*`. It is allowed only as the single argument of such a parameter.',
    ],
    samples: ['def first(a: Int, b: Int) = a\nval ns = List(1)\nval n = first(1, ns: _*)'],
  },
]
