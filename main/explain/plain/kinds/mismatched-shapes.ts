import { on, type Kind, type Names } from '../kind'
import type { Message } from '../message'
import { asApplied, asFunction, bare } from '../types'

const invariantInLibrary =
  /^(?:Array|Set|Ordering|Class|(?:.*\.)?mutable\.\w+|(?:Array|List)Buffer|java\.util\.\w+)$/
const container =
  /^(?:Option|Some|List|Seq|Vector|Set|Array|Future|Try|Either|IterableOnce|GenTraversableOnce|Iterable|IndexedSeq)$/

export const mismatchedShapes: Kind[] = [
  {
    kind: 'mismatch-gadt',
    when: [
      { found: /./, text: /this is a GADT skolem/ },
      { found: /\w\$\d/, text: /\w\$\d+ is a type in \w+ \S+ with bounds/ },
    ],
    plain: [
      "The match shows only that the case's type argument is some unknown type within a bound. It may not be the very type that you need.",
      'So `{found}` is not known to be `{required}`. Make the matched type invariant, or do not rely on the two being equal.',
    ],
    samples: [
      'sealed trait Tree[+A]\ncase class Leaf[A](f: A => A) extends Tree[A]\ndef get[A](t: Tree[A]): A => A = t match { case Leaf(f) => f }',
    ],
  },
  {
    kind: 'mismatch-wildcard',
    when: [
      {
        found: /./,
        where: ({ found, required }) => /[_?]\$\d|\?\d+\.\w|\.CAP\b/.test(`${found} ${required}`),
      },
      // Two openings of one `forSome` type, which would otherwise read as a clash of names.
      { found: /./, where: ({ text }) => /\(some other\)\w+\(in value /.test(text) },
    ],
    plain: [
      'A wildcard stands for some unknown type, and the compiler treats each use of it as a new unknown. It cannot tell that these types agree.',
      'Name the type: move this code into a method with a type parameter.',
    ],
    samples: [
      'def copy(all: List[Array[_]]) = all(0)(0) = all(1)(0)',
      on('2', 'def has(all: Set[?]) = all.contains(all.head)'),
      on('2', 'def has(all: Set[T] forSome { type T }) = all.contains(all.head)'),
    ],
  },
  {
    kind: 'mismatch-path',
    when: [
      {
        found: /^(?<left>[a-z]\w*)\.(?<name>[A-Z]\w*)(?:\[|$)/,
        required: /^(?<right>[a-z]\w*)\.(?<other>[A-Z]\w*)(?:\[|$)/,
        where: (_, { left, right, name, other }) =>
          name === other && left !== right && ![left, right].includes('mutable'),
      },
    ],
    plain: [
      '`{left}` and `{right}` each have their own type `{name}`, and the compiler does not know them to be the same.',
      'Use one value throughout, or a type that covers both, such as the projection `Outer#{name}` for an inner class.',
    ],
    samples: [
      'class Graph { class Node }\nval a = new Graph\nval b = new Graph\nval node: a.Node = new b.Node',
    ],
  },
  {
    kind: 'mismatch-same-name',
    when: [
      {
        found: /./,
        where: ({ found, required }) =>
          bare(found) === bare(required) && {
            name: bare(required).replaceAll(',', ', ').replaceAll('=>', ' => '),
          },
      },
    ],
    plain: [
      'Both types read `{name}`, but a name in them means two different things.',
      'Often an inner definition declares a type parameter that hides an outer one, or two packages use the same name.',
      'Then remove the inner declaration, or check the imports.',
      'Each use of a value whose type has a wildcard can also stand for a different unknown type.',
    ],
    samples: [
      'class Box[A](a: A) { def get[A]: A = a }',
      'val some = scala.collection.Seq(1)\nval fixed: scala.collection.immutable.Seq[Int] = some',
    ],
  },
  {
    kind: 'mismatch-nested',
    when: [{ where: (message) => holds(message.found, message.required) && sameHead(message) }],
    plain: [
      'This is `{found}`: one `{name}` inside another, where a single layer is needed.',
      'Use `flatMap` in place of the `map` that made it, or call `flatten`.',
    ],
    samples: ['val nested = Option(Option(1))\nval n: Option[Int] = nested'],
  },
  {
    kind: 'mismatch-wrapped',
    when: [
      {
        where: ({ found, required }) =>
          holds(found, required) && container.test(bare(head(found))) && { name: head(found) },
      },
    ],
    plain: [
      'This is `{found}`, and a plain `{required}` is needed.',
      'If it is the result of a `map` or a `yield`, use `flatMap` or one more generator.',
      'Otherwise work inside the `{name}` with `map`, or take the value out and say what happens when there is none.',
    ],
    samples: ['val maybe = Option(1)\nval n: Int = maybe'],
  },
  {
    kind: 'mismatch-unwrapped',
    when: [
      {
        where: ({ found, required }) =>
          holds(required, found) && container.test(bare(head(required))),
      },
    ],
    plain: [
      'This is a plain `{found}`, and `{required}` is needed. Scala does not wrap a value for you.',
      'Wrap it yourself, as `Some(x)` or `List(x)` do. Inside a `flatMap`, you may want `map`.',
    ],
    samples: ['val maybe: Option[Int] = 1'],
  },
  {
    kind: 'mismatch-invariant',
    when: [
      {
        found: /./,
        text: /but (?:Java-defined )?(?:class|trait|type) (?<name>\S+) is invariant in type/,
      },
      { where: invariantArgument },
    ],
    plain: [
      '`{name}` is invariant here: its type argument must match exactly, and a subtype or supertype will not do. So `{found}` does not fit `{required}`.',
      'Create the value at the needed type, or accept more with a type parameter or a wildcard. A type of your own that only hands values out can be covariant.',
    ],
    samples: [
      'class Box[A]\nval words = new Box[String]\nval things: Box[Any] = words',
      'val words = Array("a")\nval things: Array[Any] = words',
    ],
  },
  {
    kind: 'mismatch-type-arguments',
    when: [{ where: sameHead }],
    plain: [
      'Both types are a `{name}`, but their type arguments do not fit: this is `{found}`, and `{required}` is needed.',
      'Convert what is inside, for instance with `map`, or change the declared type.',
    ],
    samples: ['val ns = List(1)\nval words: List[String] = ns'],
  },
  {
    kind: 'mismatch-container',
    when: [{ where: otherContainers }],
    plain: [
      'This is `{found}`, and some kind of `{wanted}` is needed.',
      'Convert one to the other. In a `for` or a `flatMap`, the first container decides what the later steps must give.',
    ],
    samples: ['val all = for { a <- Option(1); b <- List(a) } yield b'],
  },
  {
    kind: 'mismatch-function-types',
    when: [{ where: ({ found, required }) => Boolean(asFunction(found) && asFunction(required)) }],
    plain: [
      'This function is `{found}`, and `{required}` is needed.',
      'To fit, it must accept every argument that the needed type accepts, and give only results that the needed type allows. So its parameters may be wider, and its result narrower.',
    ],
    samples: ['val next = (n: Int) => n + 1\nval f: Any => Any = next'],
  },
]

function head(type?: string): string | undefined {
  return asApplied(type)?.head
}

/** Whether the last type argument of `outer` reads as `inner`. */
function holds(outer?: string, inner?: string): boolean {
  const last = asApplied(outer)?.args.at(-1)
  return last !== undefined && bare(last) === bare(inner)
}

function sameHead({ found, required }: Message): Names | undefined {
  const name = head(found)
  return name && bare(name) === bare(head(required)) ? { name } : undefined
}

function invariantArgument(message: Message): Names | undefined {
  const name = sameHead(message)?.name
  if (!name) return undefined
  const declared = message.declared().invariance.get(name)
  const wanted = asApplied(message.required)?.args ?? []
  const differs = asApplied(message.found)?.args.some(
    (arg, index) =>
      (declared ? declared[index] : invariantInLibrary.test(name)) &&
      !/^[?_]/.test(wanted[index] ?? '') &&
      bare(arg) !== bare(wanted[index]),
  )
  return differs ? { name } : undefined
}

function otherContainers({ found, required }: Message): Names | undefined {
  const [given, wanted] = [bare(head(found)), bare(head(required))]
  const differ = given !== wanted && container.test(given) && container.test(wanted)
  return differ ? { given, wanted } : undefined
}
