import { on, type Kind } from '../kind'

export const tokens: Kind[] = [
  {
    kind: 'unclosed-string',
    when: [/^unclosed (?:multi-line )?string literal/],
    plain: ['A string starts here and is never closed.'],
    samples: ['val name = "Ada'],
  },
  {
    kind: 'unclosed-comment',
    when: [/^unclosed comment/],
    plain: [
      'A comment starts with `/*` and never ends. Comments nest, so each `/*` needs its own `*/`.',
    ],
    samples: ['/* a note'],
  },
  {
    kind: 'single-quoted-string',
    when: [/^(?:unclosed|empty) character literal/, /^symbol literal /],
    plain: [
      "Single quotes hold exactly one character, as in `'a'`. Text is written in double quotes.",
    ],
    samples: ["val name = 'Ada Lovelace'"],
  },
  {
    kind: 'invalid-escape',
    when: [/^invalid escape/],
    plain: [
      'In a string, a backslash starts an escape such as `\\n`, and this is not one. A real backslash is written `\\\\`.',
    ],
    samples: ['val digits = "\\d+"'],
  },
  {
    kind: 'invalid-interpolation',
    when: [/^invalid string interpolation/],
    plain: [
      'In an interpolated string, `$` must be followed by a name or by code in braces. A real dollar sign is written `$$`.',
    ],
    samples: ['val price = s"5 $ each"'],
  },
  {
    kind: 'format-string',
    when: [
      'FormatInterpolationError',
      /^(?:Missing conversion operator|conversions must follow a splice|illegal conversion character)/,
    ],
    plain: [
      'The `f` interpolator checks its formats during compilation, and rejects this one. The format for a value is fixed text that follows the value and fits its type, as in `$price%8.2f`.',
    ],
    samples: ['val width = 8\nval text = f"${1.5}%${width}f"'],
  },
  {
    kind: 'number-out-of-range',
    when: [
      {
        text: /^(?:integer )?number too large/,
        after: /^\d[\d_]*(?![\w.])/,
        plain: [
          'This number is too large for an `Int`, whose largest value is 2147483647. A `Long` is written with an `L` at its end.',
        ],
      },
      /^(?:(?:integer|floating point|double precision floating point) )?number too (?:large|small)/,
    ],
    plain: ['This number does not fit its type.'],
    samples: ['val people = 8000000000'],
  },
  {
    kind: 'illegal-character',
    when: [
      {
        text: /^illegal character '\\u201[89cd]'/,
        plain: ['This is a curly quote. Scala knows only the straight ones, `"` and `\'`.'],
      },
      /^illegal character/,
    ],
    plain: ['Scala does not allow this character in code.'],
    samples: ['val name = “Ada”'],
  },
  {
    kind: 'indentation',
    when: [
      /^The start of this line does not match any of the previous indentation widths/,
      /^Line is indented too far to the (?:left|right)/,
    ],
    plain: [
      'In Scala 3, indentation shows which block a line belongs to, and the indentation of this line does not match the lines around it.',
    ],
    samples: [on('3', 'def one: Int =\n    val n = 1\n  n')],
  },
  {
    kind: 'tabs-and-spaces',
    when: [/^Incompatible combinations of tabs and spaces/],
    plain: [
      'Some lines here are indented with tabs and others with spaces, so the compiler cannot tell which is deeper.',
    ],
    samples: [on('3', 'def one: Int =\n\tval n = 1\n  n')],
  },
  {
    kind: 'end-marker',
    when: [/^misaligned end marker/],
    plain: [
      'This `end` line matches nothing above it. It must name what it closes, and start in the same column.',
    ],
    samples: [on('3', 'def one: Int =\n  1\nend two')],
  },
]
