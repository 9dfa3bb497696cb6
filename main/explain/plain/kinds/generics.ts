import { on, type Kind } from '../kind'

export const generics: Kind[] = [
  {
    kind: 'variance-position',
    when: [
      {
        text: /^(?<variance>covariant|contravariant) type (?<name>\S+) occurs in .* of (?:variable \S+|value \S+_=)$/,
        plain: [
          '`{name}` is declared {variance}, but this `var` can be both read and written, so its type must not contain a `+` or a `-` parameter.',
        ],
      },
      /^(?<variance>covariant|contravariant) type (?:parameter )?(?<name>\S+) occurs in (?<position>\w+) position/,
    ],
    plain: [
      '`{name}` is declared {variance}, but the position where it is used here is {position}.',
      'A `+` parameter is allowed only in covariant positions, such as the result type of a method. A `-` parameter is allowed only in contravariant positions, such as the parameter type of a method.',
    ],
    samples: ['class Box[+A] { def put(a: A): Unit = () }', 'class Cell[+A](var content: A)'],
  },
  {
    kind: 'type-bounds',
    when: [
      /^(?:inferred )?type arguments \[(?<type>.+?)\] do not conform to .+? bounds (?<bounds>\[.+\])/,
      /^Type argument (?<type>.+?) does not conform to (?<side>upper|lower) bound (?<bound>(?!AnyKind).+?)(?: where:| Note|$)/,
    ],
    plain: [
      [
        '`{type}` does not meet the bounds `{bounds}`.',
        '`{type}` does not meet the {side} bound `{bound}`.',
      ],
    ],
    samples: ['def keep[A <: AnyRef](a: A) = a\nval n = keep[Int](1)'],
  },
  {
    kind: 'wrong-kind',
    when: [
      /^(?<type>[^\s[]+(?:\[.+?\])?) takes (?:no|one|two|three|\d+) type parameters?, expected/,
      /^Type argument (?<type>.+?) does not (?:have the same kind as its bound|conform to upper bound AnyKind)/,
      /^(?:inferred )?kinds of the type arguments \((?<type>.+?)\) do not conform/,
    ],
    plain: [
      '`{type}` is not of the kind that is needed here: the type parameters that it takes do not match.',
    ],
    samples: [
      'trait Mappable[F[_]]\ntype Wrong = Mappable[Int]',
      'trait Mappable[F[_]]\ntype Wrong = Mappable[Either[String, _]]',
    ],
  },
  {
    kind: 'missing-type-arguments',
    when: [
      /^(?:type|class|trait) (?<type>\S+) takes type parameters/,
      /^Missing type parameters? for (?<type>\S+)/,
      'MissingTypeParameterFor',
    ],
    plain: [
      [
        '`{type}` alone is not a complete type: it needs type arguments, in square brackets.',
        'This is not a complete type: it needs type arguments, in square brackets.',
      ],
    ],
    samples: ['val names: List = Nil'],
  },
  {
    kind: 'type-argument-count',
    when: [
      /^wrong number of type (?:arguments|parameters) for (?:method |value )?(?<name>[^\s,:]+)/,
      /^(?:Not enough|Too many) type arguments for (?<name>[^\s[]+)/,
    ],
    plain: [
      '`{name}` is given the wrong number of type arguments. It needs one for each of its type parameters.',
    ],
    samples: ['val ages: Map[Int] = Map()'],
  },
  {
    kind: 'no-type-parameters',
    when: [/^(?:(?:method|value|object) )?(?<name>\S+) (?:.*? )?does not take type parameters/],
    plain: ['Square brackets give type arguments, and the code before these brackets takes none.'],
    samples: ['val n: Int[String] = 1'],
  },
  {
    kind: 'cannot-infer-type-arguments',
    when: [/^no type parameters for (?:method|constructor) (?<name>[^\s:]+)/],
    plain: ['The compiler found no type arguments for `{name}` that make these arguments fit.'],
    samples: [on('2', 'def keep[F[_]](fa: F[Int]) = fa\nval n = keep(1)')],
  },
  {
    kind: 'cyclic-type',
    when: [
      /^illegal cyclic reference involving type (?<name>\S+)/,
      /^cyclic aliasing or subtyping involving type (?<name>\S+)/,
      'IllegalCyclicTypeReference',
    ],
    plain: ['This type is defined in terms of itself, in a way that the compiler does not allow.'],
    samples: ['type Tree = List[Tree]'],
  },
  {
    kind: 'match-type-no-case',
    when: [
      /^Match type reduction failed since selector (?<selector>.+?) matches none of the cases/,
    ],
    plain: [
      'This match type has no case for `{selector}`, so it cannot be reduced to another type.',
    ],
    samples: [
      on('3', 'type Part[X] = X match { case String => Char }\ndef digit: Part[Int] = ???'),
    ],
  },
  {
    kind: 'wildcard-application',
    when: ['UnreducibleApplication'],
    plain: ['Scala 3 cannot apply an abstract or computed type constructor to a wildcard.'],
    samples: [on('3', 'def size[F[_]](fa: F[?]) = 1')],
  },
]
