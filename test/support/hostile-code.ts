// Snippets that bring a compiler down.

/** Its macro runs `body` inside the compiler. */
export function macro(scala, body) {
  const definition =
    scala === '3'
      ? `import scala.quoted.*
def impl(using Quotes): Expr[Unit] = { ${body}; '{ () } }
inline def use: Unit = \${ impl }`
      : `import scala.language.experimental.macros
def impl(c: scala.reflect.macros.blackbox.Context): c.Tree = { ${body}; c.universe.EmptyTree }
def use: Unit = macro impl`
  const code = `${definition}\n// ---- compiled separately ----\nuse`
  return { code, scala, libraries: scala === '3' ? [] : ['scala-reflect'] }
}

/** Each alias squares the size of the one before, so comparing two `T6` has 2^64 steps. */
const hugeType = [
  'class Two[+A, +B]',
  'type T0[+A] = Two[A, A]',
  ...[1, 2, 3, 4, 5, 6].map((n) => `type T${n}[+A] = T${n - 1}[T${n - 1}[A]]`),
].join('\n')

export const endlessType = `${hugeType}\ndef widen(narrow: T6[Int]): T6[AnyVal] = narrow`

/** It passes the typer: overriding is checked in a later phase. */
export const endlessOverride = `${hugeType}
trait Wide { def value: T6[AnyVal] }
trait Narrow extends Wide { def value: T6[Int] }`

/** Deep without brackets, so that no limit refuses it first. */
export const deepTree = `val a = ${'if (true) 1 else '.repeat(25_000)}2`
