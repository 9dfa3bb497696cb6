import { describe, expect, it } from 'vitest'
import { fixesOf } from '../../support/fixes'

const animals =
  'class Animal { def name = "a" }\nclass Cat extends Animal\nclass Dog extends Animal\n'

describe.each(['2.13', '3'] as const)('on Scala %s', (scala) => {
  const any = scala === '3' ? '?' : '_'
  const hidden = scala === '3' ? 'private' : 'private[this]'

  // Each row has the code, and then a piece of the result of each fix, best first.
  it.each([
    [
      'the parameters of several methods',
      'class Stack[+A](items: List[A]) {\n  def push(a: A): Stack[A] = new Stack[A](a :: items)\n  def has(a: A) = items.contains(a)\n}',
      'push[B >: A](a: B): Stack[B] = new Stack[B](a :: items)\n  def has[B >: A](a: B)',
      'Stack[A](items',
    ],
    [
      'a method with type parameters of its own',
      'class Two[+A](a: A) { def pair[B](b: B, c: A): (A, B) = (c, b); def first: A = a }',
      'pair[B, C >: A](b: B, c: C): (C, B) = (c, b); def first: A',
      'Two[A]',
    ],
    [
      'a method that subclasses define',
      'trait Lst[+T] { def add(t: T): Lst[T] }\nclass Ints extends Lst[Int] { def add(t: Int): Lst[Int] = this }',
      'add[U >: Int](t: U): Lst[U] = this',
      'Lst[T] {',
    ],
    [
      'a contravariant parameter',
      'trait Test[-A] { def apply(a: A): Boolean\n  def and(o: Test[A]): Test[A] = (a: A) => apply(a) && o(a) }',
      'and[B <: A](o: Test[B]): Test[B] = (a: B)',
      'Test[A] {',
    ],
    [
      'the wrong sign',
      'trait Printer[+A] { def print(a: A): String }',
      'Printer[-A]',
      'print[B >: A]',
      'Printer[A]',
    ],
    [
      'a var whose sign is needed',
      'class Cell[+T](var item: T)\nval c: Cell[Animal] = new Cell[Cat](new Cat)',
      '(val item',
      `(${hidden} var item`,
    ],
    [
      'a var that is assigned',
      'class Cell[+T](var item: T) { def set(t: T): Unit = item = t }',
      'Cell[T]',
    ],
    [
      'a mutable field',
      'class Log[+A] { val all = collection.mutable.ListBuffer[A]() }',
      `${hidden} val all`,
      'Log[A]',
    ],
    [
      'a missing minus',
      'trait Printer[A] { def print(a: A): String }\nval p: Printer[Animal] = _.name\nval q: Printer[Cat] = p',
      'Printer[-A]',
      `q: Printer[${any} >: Cat]`,
    ],
    [
      'two missing signs',
      'class Pair[A, B](val a: A, val b: B) { def swap: Pair[B, A] = new Pair(b, a) }\nval p = new Pair(new Cat, new Dog)\nval q: Pair[Animal, Animal] = p',
      'Pair[+A, +B]',
    ],
    [
      'a sign that rests on another class and on a bound',
      'class Node[A](val v: A)\nclass Box[A](val n: Node[A]) { def or(d: A): A = n.v }\nval b = new Box(new Node(new Cat))\ndef show(x: Box[Animal]) = x.n.v.name\nshow(b)',
      'Node[+A](val v: A)\nclass Box[+A](val n: Node[A]) { def or[B >: A](d: B): B',
      `x: Box[${any} <: Animal]`,
    ],
    [
      'an array that is only read',
      'def names(xs: Array[Animal]) = xs.map(_.name)\nval cats = Array(new Cat)\nnames(cats)',
      `Array[${any} <: Animal]`,
    ],
    [
      'an override',
      'class Box[T](val item: T)\ntrait P { def b: Box[Animal] }\nclass Q extends P { def b: Box[Cat] = new Box(new Cat) }',
      'Box[+T]',
    ],
  ])('mends %s', async (_, code, ...results) => {
    const offered = [...new Set((await fixesOf(scala, animals + code)).map((fix) => fix.code))]
    expect(offered.slice(0, results.length)).toEqual(
      results.map((each) => expect.stringContaining(each)),
    )
  })

  it.each(['def first[A](xs: List[A]): List[A] = xs.head', 'def show[A](a: A): String = a'])(
    'offers no bound that nobody would mean in %s',
    async (code) => {
      for (const fix of await fixesOf(scala, code)) expect(fix.code).not.toContain('<:')
    },
  )

  it('offers no wildcard for an array that is written to', async () => {
    const code =
      'def fill(xs: Array[Animal]) = xs(0) = new Dog\nval cats = Array(new Cat)\nfill(cats)'
    for (const fix of await fixesOf(scala, animals + code)) expect(fix.code).not.toContain('<:')
  })

  it.each([
    ['def names[T](xs: List[T]) = xs.map(_.name)', 'names[T <: Animal]'],
    [
      'def show(a: Animal) = a.name\ndef all[T](xs: List[T]) = xs.map(x => show(x))',
      'all[T <: Animal]',
    ],
    ['def bigger[T](a: T, b: T): T = if (a > b) a else b\nbigger(1, 2)', 'bigger[T: Ordering]'],
    [
      'def bigger[T: Ordering](a: T, b: T): T = if (a > b) a else b',
      'import scala.math.Ordering.Implicits',
    ],
    ['def add[T](a: T, b: T): T = a + b\nadd(1, 2)', 'add[T: Numeric]'],
    ['class Opt[+A](v: A) { def or[B](d: B): B = v }', 'or[B >: A]'],
    ['class Opt[+A](v: A) { def or[B <: A](d: B): B = v }', 'or[B >: A]'],
    ['class Cage[A <: Animal]\nclass Zoo[T](c: Cage[T])', 'Zoo[T <: Animal]'],
    ['class Cage[T >: Animal](t: T) { def n = t.name }', 'Cage[T <: Animal]'],
    ['def feed[T <: Cat](t: T): T = t\nfeed(new Dog)', 'feed[T <: Animal]'],
    ['class Cage[T <: Cat]\nval c = new Cage[Dog]', 'Cage[T <: Animal]'],
  ])('bounds a type parameter in %s', async (code, result) => {
    expect((await fixesOf(scala, animals + code))[0]?.code).toContain(result)
  })
})
