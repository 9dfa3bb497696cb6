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

/** Each alias squares the size of the one before, so the comparison has 2^64 steps. */
export const endlessType = [
  'class Two[+A, +B]',
  'type T0[+A] = Two[A, A]',
  ...[1, 2, 3, 4, 5, 6].map((n) => `type T${n}[+A] = T${n - 1}[T${n - 1}[A]]`),
  'def widen(narrow: T6[Int]): T6[AnyVal] = narrow',
].join('\n')

/** Deep without brackets, so that no limit refuses it first. */
export const deepTree = `val a = ${'if (true) 1 else '.repeat(25_000)}2`
