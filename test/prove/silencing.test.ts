import { expect, test } from 'vitest'
import { silencingIn } from '../../main/prove/silencing'
import type { TypeTree } from '../../main/typechecker/facts/problems'

const type = (fullName: string, ...parts: TypeTree[]) =>
  ({ fullName, arguments: parts }) as TypeTree

test.each([
  ['cast', 'val c: Cat = a', 'val c: Cat = a.asInstanceOf[Cat]'],
  ['cast', 'val s: String = t', 'val s: String = t.nn'],
  ['null', 'f(1)', 'f(1, null)'],
  ['null', 'val s: String = o', 'val s: String = o.orNull'],
  ['get', 'o.length', 'o.get.length'],
  ['get', 'println(s"${o + 1}")', 'println(s"${o. /* safe */ get + 1}")'],
  ['top-type', 'val n: Int = "a"', 'val n: Any = "a"'],
  ['top-type', 'val l: List[Cat] = x', 'val l: List[AnyRef] = x'],
  ['catch-all', 'x match { case A => 1 }', 'x match { case A => 1; case _ => ??? }'],
  ['catch-all', 'x match { case A => 1 }', 'x match { case A => 1\ncase other => 2 }'],
  ['suppression', 'x match { case A => 1 }', '(x: @unchecked) match { case A => 1 }'],
  ['suppression', 'def put(a: A): Unit', 'def put(a: A @uncheckedVariance): Unit'],
  ['suppression', 'def f = old', '@annotation.nowarn def f = old'],
  ['throw', 'if (a) 1', 'if (a) 1 else throw new Exception'],
  ['deletion', 'val a = 1\na = 2\nf(a)', 'val a = 1\nf(a)'],
  ['deletion', 'val a = 1\na = 2', 'val a = 1\n// a = 2'],
  ['deletion', 'val n: Int = "three"', 'val n: Int = ???'],
  ['deletion', 'f(xs.map(g).filter(p).sum)', 'f(xs)'],
])('refuses %s: %s -> %s', (what, before, after) => {
  expect(silencingIn(before, after)).toBe(what)
})

test.each([
  ['m(key)', 'm.get(key)'],
  ['o.length', 'o.getOrElse(???).length'],
  ['val a = x.get; f(o)', 'val a = x.get; f(Some(o))'],
  ['f(a)', 'f(a, "null, Any and .get") // asInstanceOf'],
  ['o.gte', 'o.get'],
  ['val a: any = 1', 'val a: Any = 1'],
  ['x match { case A => 1 }', 'x match { case A => 1; case b: B => ???; case C(_) => ??? }'],
  ['import a.b\nf(1)', 'f(1)'],
  ['f(1)', 'f(1, ???)'],
  ['val n: Int = "3"', 'val n: Int = 3'],
  ['System.out.println(1);', 'println(1)'],
  ['for (int i = 0; i < n; i++) f(i)', 'for (i <- 0 until n) f(i)'],
  ['public static void main(String[] args) {', 'def main(args: Array[String]): Unit = {'],
])('allows %s -> %s', (before, after) => {
  expect(silencingIn(before, after)).toBeUndefined()
})

test('a conversion passes only where the type that it starts from loses nothing', () => {
  const converted = (to: string, from?: TypeTree) => silencingIn('f(x)', `f(x.${to})`, from)
  expect(converted('toInt', type('scala.Double'))).toBe('lossy-conversion')
  expect(converted('toInt', type('scala.Long'))).toBe('lossy-conversion')
  expect(converted('toInt', type('scala.List', type('scala.Double')))).toBe('lossy-conversion')
  expect(converted('toFloat', type('scala.Double'))).toBe('lossy-conversion')
  expect(converted('toInt')).toBe('lossy-conversion')
  expect(converted('toInt', type('java.lang.String'))).toBeUndefined()
  expect(converted('toLong', type('scala.Int'))).toBeUndefined()
  expect(converted('toDouble', type('scala.Int'))).toBeUndefined()
})
