import { on, type Kind } from '../kind'

export const syntax: Kind[] = [
  {
    kind: 'extra-closing-bracket',
    when: [
      /^Unmatched closing brace '(?<bracket>\})'/,
      /^(?:eof|';'|end of statement) expected,? but '(?<bracket>[)\]}])' found/,
    ],
    plain: [
      'This `{bracket}` closes nothing.',
      'Remove it, or look before it for an opening bracket that is missing or was closed too early.',
    ],
    samples: ['println(1))'],
  },
  {
    kind: 'missing-closing-bracket',
    when: [
      /^Missing closing brace [`'](?<bracket>\})/,
      /^(?:',' or )?'(?<bracket>[)\]}])' expected,? but /,
    ],
    plain: [
      'A bracket is still open here, and the compiler expected its `{bracket}`.',
      'Add it if it is missing. If not, look inside the brackets for a missing comma or something that cannot stand there.',
    ],
    samples: ['def one = { 1'],
  },
  {
    kind: 'parameter-needs-type',
    when: [{ text: /^':' expected,? but '[,)=]' found/, before: /(?<![\w])(?<name>\w+)\s?$/ }],
    plain: [
      'A parameter of a method or a class always needs a type: the compiler does not infer it.',
      'Write one after its name, as in `{name}: Int`.',
    ],
    samples: ['def twice(n) = n * 2'],
  },
  {
    kind: 'for-needs-generator',
    when: [/^'<-' expected,? but '=' found/],
    plain: [
      'A `for` must start with a generator, `x <- xs`, because the rest becomes a call of `map`, `flatMap` or `foreach` on `xs`.',
      'Use `<-`, or move this definition to a `val` above the `for`.',
    ],
    samples: [on('2', 'for { n = 1; m <- List(n) } yield m')],
  },
  {
    kind: 'reserved-word',
    when: [
      /^(?:an )?identifier expected,? but '(?<word>[a-z]+)' found/,
      {
        text: /^illegal start of simple pattern/,
        before: /\bva[lr] $/,
        after: /^(?<word>[a-z]+)\b/,
      },
    ],
    plain: [
      "A name is needed here, and `{word}` is one of Scala's own words.",
      'If you meant it as a name, choose another or put it in backticks. If not, the code before it is unfinished.',
    ],
    samples: ['val type = 1'],
  },
  {
    kind: 'expression-expected',
    when: ['IllegalStartSimpleExpr', /^illegal start of simple expression/],
    plain: [
      'A value is needed here, and what comes next cannot start one.',
      'Look just before it for an unfinished `=`, operator or comma. Several statements in a row need a block around them.',
    ],
    samples: ['val total =\nval count = 1'],
  },
  {
    kind: 'pattern-expected',
    when: ['IllegalStartOfSimplePattern', /^illegal start of simple pattern/],
    plain: [
      'A pattern is needed here: a name, a literal, `_`, or a form such as `Some(x)`.',
      'A condition goes after the pattern, as in `case n if n > 0 =>`.',
    ],
    samples: ['1 match { case => 2 }'],
  },
  {
    kind: 'statement-expected',
    when: [
      'IllegalStartOfStatement',
      /^[Ii]llegal start of (?:statement|definition|declaration|toplevel definition)/,
      /^[Ee]xpected (?:start of definition|class or object definition)/,
    ],
    plain: [
      'No statement or definition can start this way at this place.',
      'Look for a misplaced word, such as an `else` without its `if` or a `case` outside a `match`, and check the brackets above.',
    ],
    samples: ['def one = { else 1 }'],
  },
  {
    kind: 'repeated-parameter-last',
    when: [/^(?:\*-parameter|spread operator `\*` not allowed here;) must come last/],
    plain: [
      'Something marked with `*` takes all the remaining arguments, so nothing may follow it.',
      'Move it to the end of its list.',
    ],
    samples: ['def total(ns: Int*, start: Int) = start'],
  },
  {
    kind: 'implicit-list-last',
    when: [
      /^an implicit parameter section must be last/,
      { text: /^'=' expected,? but '\(' found/, before: /\(implicit [^()]*\)$/ },
    ],
    plain: ['A list marked `implicit` must be the last parameter list.', 'Move it to the end.'],
    samples: ['def scale(implicit factor: Int)(n: Int) = n * factor'],
  },
  {
    kind: 'statement-should-end',
    when: [/^(?:';'|end of statement|end of toplevel definition) expected,? but /],
    plain: [
      'The statement seemed complete, and then something more followed.',
      'Look for a missing operator, dot, comma or line break. A definition starts with `val`, `var` or `def`, and its type comes after its name.',
    ],
    samples: ['val n = 1 val m = 2'],
  },
  {
    kind: 'unexpected-token',
    when: [
      /^'(?<wanted>[^' ]+)' expected,? but /,
      'ExpectedTokenButFound',
      /^[\w ]{1,30} expected,? but .{1,40} found/,
    ],
    plain: [
      [
        'The compiler needs `{wanted}` here to make sense of the code.',
        'The compiler cannot make sense of the code at this point.',
      ],
      'The slip is often just before the marked place. Mend the first syntax error first, as it can cause the others.',
    ],
    samples: ['1 match { case 1 -> 2 }'],
  },
]
