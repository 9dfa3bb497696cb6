// The programs that put a question to a compiler: the learner's code, and a few lines after it.
import { bracketOf, tokenize } from '../../shared/lexer'
import type { Span } from '../../typechecker/snippet'

export interface QuestionProgram {
  code: string
  /** The lines that were added, one for each type that is asked about. */
  lines: Span[]
}

/** Compiles if each is the type of some value. The topic `subtyping` compares two of them. */
export function typesProgram(definitions: string, types: string[]): QuestionProgram {
  return extended(definitions, types, (name) =>
    types.map((type, index) => `def ${name}Type${index}: (${type})`),
  )
}

/** Compiles if the search finds a value. */
export function searchProgram(definitions: string, type: string): QuestionProgram {
  return extended(definitions, [type], () => [`_root_.scala.Predef.implicitly[(${type})]`])
}

/** Compiles if the one is accepted for the other in any way, by a conversion too. */
export function passingProgram(definitions: string, from: string, to: string): QuestionProgram {
  return extended(definitions, [from, to], (name) => [
    `def ${name}Pass(${name}Value: (${from})): (${to}) = ${name}Value`,
  ])
}

function extended(
  definitions: string,
  types: string[],
  members: (name: string) => string[],
): QuestionProgram {
  let name = 'Question'
  while ([definitions, ...types].some((text) => text.includes(name))) name += name.length
  const home = lastPackageBlock(definitions)
  // It is private so that it may mention the learner's private types.
  let code = `${definitions}\n\n${home ? `package ${home} { ` : ''}private trait ${name} {\n`
  const lines = members(name).map((member) => {
    const from = code.length
    code += `  ${member}\n`
    return { from, to: code.length }
  })
  return { code: `${code}}${home ? ' }' : ''}\n`, lines }
}

/** The name in the last `package name { ... }` or `package name:` that no bracket encloses. */
function lastPackageBlock(code: string): string | undefined {
  let depth = 0
  let name: string | undefined
  for (const token of tokenize(code)) {
    const bracket = bracketOf(token)
    if (bracket) depth += '([{'.includes(bracket) ? 1 : -1
    if (depth > 0 || token.kind !== 'name' || token.text !== 'package') continue
    const block = /package[ \t]+((?:[\p{L}\p{N}_.]|`[^`\r\n]+`)+)(?:\s*\{|[ \t]*:)/uy
    block.lastIndex = token.from
    name = block.exec(code)?.[1] ?? name
  }
  return name
}
