import { on, type Kind } from '../kind'

export const mismatchedShapes: Kind[] = [
  {
    kind: 'mismatch-gadt',
    when: [],
    meaning: "A match shows only that a case's type argument is some unknown type within a bound.",
    samples: [
      'sealed trait Tree[+A]\ncase class Leaf[A](f: A => A) extends Tree[A]\ndef get[A](t: Tree[A]): A => A = t match { case Leaf(f) => f }',
    ],
  },
  {
    kind: 'mismatch-wildcard',
    when: [],
    meaning: 'Each use of a wildcard may stand for another unknown type.',
    samples: [
      'def copy(all: List[Array[_]]) = all(0)(0) = all(1)(0)',
      on('2', 'def has(all: Set[?]) = all.contains(all.head)'),
      on('2', 'def has(all: Set[T] forSome { type T }) = all.contains(all.head)'),
    ],
  },
  {
    kind: 'mismatch-path',
    when: [],
    meaning: 'Two values each have their own type of the same name.',
    samples: [
      'class Graph { class Node }\nval a = new Graph\nval b = new Graph\nval node: a.Node = new b.Node',
    ],
  },
  {
    kind: 'mismatch-same-name',
    when: [],
    meaning: 'Two different types have the same name.',
    samples: [
      'class Box[A](a: A) { def get[A]: A = a }',
      'val some = scala.collection.Seq(1)\nval fixed: scala.collection.immutable.Seq[Int] = some',
    ],
  },
  {
    kind: 'mismatch-nested',
    when: [],
    meaning: 'One container is inside another, where only one container is needed.',
    samples: ['val nested = Option(Option(1))\nval n: Option[Int] = nested'],
  },
  {
    kind: 'mismatch-wrapped',
    when: [],
    meaning: 'A container is used where the value inside it is needed.',
    samples: ['val maybe = Option(1)\nval n: Int = maybe'],
  },
  {
    kind: 'mismatch-unwrapped',
    when: [],
    meaning: 'A plain value is used where a container of it is needed.',
    samples: ['val maybe: Option[Int] = 1'],
  },
  {
    kind: 'mismatch-invariant',
    when: [],
    meaning: 'One type argument is a subtype of the other, but the type parameter is invariant.',
    samples: [
      'class Box[A]\nval words = new Box[String]\nval things: Box[Any] = words',
      'val words = Array("a")\nval things: Array[Any] = words',
    ],
  },
  {
    kind: 'mismatch-type-arguments',
    when: [],
    meaning: 'Both types are of the same class, and their type arguments do not fit.',
    samples: ['val ns = List(1)\nval words: List[String] = ns'],
  },
  {
    kind: 'mismatch-container',
    when: [],
    meaning: 'One sort of container is used where another is needed.',
    samples: ['val all = for { a <- Option(1); b <- List(a) } yield b'],
  },
  {
    kind: 'mismatch-function-types',
    when: [],
    meaning: 'A function has other parameter types, or another result, than are needed.',
    samples: ['val next = (n: Int) => n + 1\nval f: Any => Any = next'],
  },
]
