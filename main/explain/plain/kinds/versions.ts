import { on, type Kind } from '../kind'

export const versions: Kind[] = [
  {
    kind: 'procedure-syntax',
    when: [
      /^procedure syntax is (?:deprecated|unsupported)/,
      /^Procedure syntax no longer supported/,
      { text: /^'=' expected, but '\{' found/, before: /\bdef (?<name>[^\s([:]+)/ },
    ],
    plain: ['This method has no `=` before its body.'],
    samples: [on('2.13 3', 'def greet() { println("hi") }')],
  },
  {
    kind: 'newer-syntax',
    when: [
      {
        scala: '2',
        text: /^';' expected but ':' found/,
        before: /^\s*(?:case )?(?:object|class|trait|enum) /,
        after: /^:\s*$/,
      },
      {
        scala: '2',
        text: /^'\(' expected but /,
        before: /\b(?<word>if|while|for) $/,
        plain: ['In Scala 2, what follows `{word}` must be in parentheses.'],
      },
      { scala: '2', text: /^not found: value (?:enum|given|extension|end|export)$/ },
      {
        scala: '2',
        text: /^\S+ expected but /,
        before: /^\s*(?:enum|given|extension|inline|opaque) |\(using /,
      },
    ],
    meaning: 'Scala 2 cannot read this, and it looks like Scala 3.',
    samples: [
      on('2', 'object Shop:\n  def open = true'),
      on('2', 'val n = if true then 1 else 2'),
      on('2', 'enum Colour { case Red }'),
    ],
  },
  {
    kind: 'forsome-dropped',
    when: ['ExistentialTypesNoLongerSupported'],
    plain: [
      'Scala 3 has no `forSome`. It writes an unknown type argument as a wildcard, as in `List[?]`.',
    ],
    samples: [on('3', 'val xs: List[T] forSome { type T } = List(1)')],
  },
  {
    kind: 'do-while-dropped',
    when: [{ id: 'IllegalStartOfStatement', after: /^do\b/ }],
    plain: ['Scala 3 has no `do ... while` loop: `do` only follows a `while` or a `for`.'],
    samples: [on('3', 'do println(1) while (false)')],
  },
  {
    kind: 'symbol-literal',
    when: [
      { text: /^symbol literal /, where: ({ before, after }) => !/'\w[^']*'/.test(before + after) },
    ],
    plain: [
      'One quote before a name makes a `Symbol`, a short form that is deprecated in Scala 2.13 and removed in Scala 3.',
    ],
    samples: [on('2.13 3', "val name = 'ada")],
  },
  {
    kind: 'view-bound',
    when: [/^view bounds /],
    plain: [
      'A view bound, `A <% B`, asks for a conversion from `A` to `B`. It is deprecated in Scala 2.13 and removed in Scala 3.',
    ],
    samples: [on('2.13 3', 'def size[A <% Int](a: A) = 1')],
  },
  {
    kind: 'old-wildcard',
    when: [/^`_` is deprecated for wildcard arguments/],
    plain: ['Scala 3 writes an unknown type argument as `?` and not as `_`, as in `List[?]`.'],
    samples: [on('3', 'val xs: List[_] = List(1)')],
  },
  {
    kind: 'old-splat',
    when: [/^The syntax `x: _\*` is no longer supported/],
    plain: ['Scala 3 passes a sequence to a repeated parameter with `xs*`, and not with `xs: _*`.'],
    samples: [on('3', 'val xs = List(List(1): _*)')],
  },
  {
    kind: 'old-with-type',
    when: [/^with as a type operator has been deprecated/],
    plain: [
      'Scala 3 writes the type of values that are both an `A` and a `B` as `A & B`, and keeps `with` for parents.',
    ],
    samples: [on('3', 'trait A\ntrait B\ntype Both = A with B')],
  },
  {
    kind: 'type-projection',
    when: [/^(?<type>\S+) is not a legal path since it is not a concrete type/],
    plain: ['Scala 3 allows `#` only after a concrete class, and `{type}` is abstract.'],
    samples: [on('3', 'trait Store { type Key }\ndef find[S <: Store](key: S#Key) = 1')],
  },
  {
    kind: 'old-macro',
    when: [
      /^Scala 2 macro cannot be used in (?:Dotty|Scala 3)/,
      /^Scala 2 macro definition needs to be enabled/,
      /^No Scala 3 implementation found for this Scala 2 macro/,
      {
        scala: '3',
        text: /^value (?:black|white)box is not a member of (?:scala\.)?reflect\.macros/,
      },
    ],
    plain: ["Scala 2 macros work on the Scala 2 compiler's own trees, so Scala 3 cannot run them."],
    samples: [
      on(
        '3',
        'import scala.language.experimental.macros\ndef impl: Int = 1\ndef line: Int = macro impl',
      ),
      on('3', 'import scala.reflect.macros.blackbox.Context'),
    ],
  },
  {
    kind: 'inferred-type-changes',
    when: [
      /^in Scala 3 \(or with [^)]+\), the inferred type changes to (?<parent>.+?) instead of /,
    ],
    plain: [
      'This overrides a member and has no written type. Scala 2 takes the type from its body, but Scala 3 will take the inherited one, `{parent}`.',
    ],
    samples: [
      on(
        '2.13',
        'trait Shelf { def books: Seq[Int] }\nclass Top extends Shelf { def books = List(1) }',
        '-Xsource:3',
      ),
    ],
  },
  {
    kind: 'macro-crashed',
    when: [
      /^exception during macro expansion/,
      /^Exception occurred while executing macro expansion/,
    ],
    plain: ['A macro threw an exception while the compiler was running it for this code.'],
    samples: [
      on(
        '3',
        'import scala.quoted.*\ndef impl(using Quotes): Expr[Int] = Expr(List.empty[Int].head)\ninline def first: Int = ${ impl }\n// ---- compiled separately ----\nval n = first',
      ),
    ],
  },
  {
    kind: 'not-constant',
    when: [
      /^Cannot reduce `inline (?:if|match)`/,
      /^cannot reduce inline match/,
      /^[Ee]xpected a (?:known|constant) value/,
      /^(?:[\w.]+ is )?not a constant type/,
    ],
    plain: [
      'The compiler has to compute this during compilation, and cannot do so from what it knows here.',
    ],
    samples: [
      on(
        '3',
        'inline def sign(inline n: Int) = inline if (n > 0) 1 else 0\nvar m = 1\nval s = sign(m)',
      ),
    ],
  },
]
