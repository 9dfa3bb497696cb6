import { on, type Kind } from '../kind'

export const syntax: Kind[] = [
  {
    kind: 'extra-closing-bracket',
    when: [
      /^Unmatched closing brace '(?<bracket>\})'/,
      /^(?:eof|';'|end of statement) expected,? but '(?<bracket>[)\]}])' found/,
    ],
    plain: ['The compiler finds no open bracket here that this `{bracket}` could close.'],
    samples: ['println(1))'],
  },
  {
    kind: 'missing-closing-bracket',
    when: [
      /^Missing closing brace [`'](?<bracket>\})/,
      /^(?:',' or )?'(?<bracket>[)\]}])' expected,? but /,
    ],
    plain: [
      'A bracket is open here, and what comes next is not allowed inside it, so the compiler expected its `{bracket}`.',
    ],
    samples: ['def one = { 1'],
  },
  {
    kind: 'parameter-needs-type',
    when: [{ text: /^':' expected,? but '[,)=]' found/, before: /(?<![\w])(?<name>\w+)\s?$/ }],
    plain: [
      '`{name}` is read as a parameter, and has no type. A parameter of a method or a class always needs one, after its name and a colon.',
    ],
    samples: ['def twice(n) = n * 2'],
  },
  {
    kind: 'for-needs-generator',
    when: [/^'<-' expected,? but '=' found/],
    plain: [
      'This `for` starts with `=`, but here it must start with a generator, `x <- xs`. The rest becomes a call of `map`, `flatMap` or `foreach` on `xs`.',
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
    plain: ['A name is needed here, and `{word}` is a reserved word in Scala.'],
    samples: ['val type = 1'],
  },
  {
    kind: 'expression-expected',
    when: ['IllegalStartSimpleExpr', /^illegal start of simple expression/],
    plain: ['A value is needed here, and what comes next cannot start one.'],
    samples: ['val total =\nval count = 1'],
  },
  {
    kind: 'pattern-expected',
    when: ['IllegalStartOfSimplePattern', /^illegal start of simple pattern/],
    plain: ['A pattern is needed here, and what comes next cannot start one.'],
    samples: ['1 match { case => 2 }'],
  },
  {
    kind: 'statement-expected',
    when: [
      'IllegalStartOfStatement',
      /^[Ii]llegal start of (?:statement|definition|declaration|toplevel definition)/,
      /^[Ee]xpected (?:start of definition|class or object definition)/,
    ],
    plain: ['No statement or definition can start this way at this place.'],
    samples: ['def one = { else 1 }'],
  },
  {
    kind: 'repeated-parameter-last',
    when: [/^(?:\*-parameter|spread operator `\*` not allowed here;) must come last/],
    plain: [
      'Something marked with `*` takes all the remaining arguments, so nothing may follow it in the same list.',
    ],
    samples: ['def total(ns: Int*, start: Int) = start'],
  },
  {
    kind: 'implicit-list-last',
    when: [
      /^an implicit parameter section must be last/,
      { text: /^'=' expected,? but '\(' found/, before: /\(implicit [^()]*\)$/ },
    ],
    plain: ['A list marked `implicit` must be the last parameter list.'],
    samples: ['def scale(implicit factor: Int)(n: Int) = n * factor'],
  },
  {
    kind: 'statement-should-end',
    when: [/^(?:';'|end of statement|end of toplevel definition) expected,? but /],
    plain: ['The statement is complete before this point, and what comes next cannot continue it.'],
    samples: ['val n = 1 val m = 2'],
  },
  {
    kind: 'unexpected-token',
    when: [
      /^'[^' ]+' expected,? but /,
      'ExpectedTokenButFound',
      /^[\w ]{1,30} expected,? but .{1,40} found/,
    ],
    meaning: 'The parser expected something else at this point, and its message says what.',
    samples: ['1 match { case 1 -> 2 }'],
  },
]
