import { on, type Kind } from '../kind'

export const tokens: Kind[] = [
  {
    kind: 'unclosed-string',
    when: [/^unclosed (?:multi-line )?string literal/],
    plain: [
      'A string starts here and never ends.',
      'Add the closing quotes. A string in one pair of `"` must end on the line where it starts.',
    ],
    samples: ['val name = "Ada'],
  },
  {
    kind: 'unclosed-comment',
    when: [/^unclosed comment/],
    plain: [
      'A comment starts with `/*` and never ends.',
      'Add `*/`. Comments nest, so each `/*` inside needs its own.',
    ],
    samples: ['/* a note'],
  },
  {
    kind: 'single-quoted-string',
    when: [/^(?:unclosed|empty) character literal/, /^symbol literal /],
    plain: ["Single quotes hold exactly one character, as in `'a'`.", 'Put text in double quotes.'],
    samples: ["val name = 'Ada Lovelace'"],
  },
  {
    kind: 'invalid-escape',
    when: [/^invalid escape/],
    plain: [
      'In a string, a backslash starts an escape such as `\\n`, and this is not one.',
      'Write `\\\\` for a real backslash, or put the text in triple quotes.',
    ],
    samples: ['val digits = "\\d+"'],
  },
  {
    kind: 'invalid-interpolation',
    when: [/^invalid string interpolation/],
    plain: [
      'In an interpolated string, `$` must be followed by a name or by code in braces.',
      'Write `$$` for a real dollar sign.',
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
      "The `f` interpolator checks its formats as it compiles, so each must be written out in full, follow its value and suit that value's type, as in `$price%8.2f`.",
      'For a format that is built at run time, call `format` on an ordinary string.',
    ],
    samples: ['val width = 8\nval text = f"${1.5}%${width}f"'],
  },
  {
    kind: 'number-out-of-range',
    when: [
      /^(?:(?:integer|floating point|double precision floating point) )?number too (?:large|small)/,
    ],
    plain: [
      'This number does not fit its type. An `Int` ends a little above two billion.',
      'Add `L` to make a whole number a `Long`, or use `BigInt` or `BigDecimal`.',
    ],
    samples: ['val people = 8000000000'],
  },
  {
    kind: 'illegal-character',
    when: [/^illegal character/],
    plain: [
      'Scala does not allow this character in code.',
      'Curly quotes and invisible spaces often come with pasted text: delete it and type it again.',
    ],
    samples: ['val name = “Ada”'],
  },
  {
    kind: 'indentation',
    when: [
      /^The start of this line does not match any of the previous indentation widths/,
      /^Line is indented too far to the (?:left|right)/,
    ],
    plain: [
      'In Scala 3, indentation shows which block a line belongs to, and this line does not line up with its neighbours.',
      'Start the lines of one block in the same column, and check that no brace is missing.',
    ],
    samples: [on('3', 'def one: Int =\n    val n = 1\n  n')],
  },
  {
    kind: 'tabs-and-spaces',
    when: [/^Incompatible combinations of tabs and spaces/],
    plain: [
      'Some lines here are indented with tabs and others with spaces, so the compiler cannot tell which is deeper.',
      'Use spaces throughout.',
    ],
    samples: [on('3', 'def one: Int =\n\tval n = 1\n  n')],
  },
  {
    kind: 'end-marker',
    when: [/^misaligned end marker/],
    plain: [
      'An `end` line must name what it closes, and start in the same column.',
      'Check its name and its indentation, or remove it: it is optional.',
    ],
    samples: [on('3', 'def one: Int =\n  1\nend two')],
  },
]
