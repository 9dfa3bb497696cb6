// What a script has beside its own text: `args`, and the files that its `//> using` lines name.
import { withoutShebang } from '../shared/directives'
import { tokenize } from '../shared/lexer'
import type { Base, Work } from './base'
import type { Builder } from './builder'
import { isError, toDiagnostics } from './diagnostics'
import type { NoVerdict } from './protocol'
import { refused } from './refusals'
import type { Snippet, SourceFile } from './snippet'
import { isScriptFile } from './source-kinds'

/** The runner's class loader holds the program's arguments. */
const definesArgs: SourceFile = {
  name: 'args.scala',
  text: 'val args: Array[String] = getClass.getClassLoader.asInstanceOf[java.util.function.Supplier[Array[String]]].get',
}

/** The given code that these scripts need. Most need none, and so share a warm compiler. */
export function givenToScripts(texts: string[]): SourceFile[] {
  return texts.some((text) => /args\b/.test(text)) ? [definesArgs] : []
}

/** What a snippet's own code is compiled against. */
export async function baseOfSnippet(
  builder: Builder,
  snippet: Snippet,
  { urgent, signal }: Work,
): Promise<Base | NoVerdict> {
  const { code, scala, options, libraries, jars, script, given = [], sources = [] } = snippet
  const scripts = [
    ...(script ? [code] : []),
    ...sources.filter(isScriptFile).map(({ text }) => text),
  ]
  const base = await builder.baseOf({
    scala,
    options,
    libraries,
    jars,
    given: [...givenToScripts(scripts), ...given],
  })
  if ('outcome' in base || sources.length === 0) return base

  const files = sources.map((file) => (isScriptFile(file) ? asObject(file) : file))
  const unpackaged = files.flatMap(({ text }, index) => (hasPackageClause(text) ? [] : index))
  const { built, next } = await builder.compileStage(
    base,
    files,
    (worksheetAt) =>
      files.map((file, index) => ({
        ...file,
        mayBeProgram: false,
        imports: [...base.worksheets, ...unpackaged.filter((it) => it !== index).map(worksheetAt)],
      })),
    { urgent, signal },
  )
  if (built.outcome !== 'compiled') return built
  const errors = built.diagnostics.filter(isError)
  const [first] = errors
  if (!first) return next
  const file = files.find(({ name }) => name === first.place?.source)
  if (!file)
    return refused(
      'bad-source',
      `The files that \`//> using\` names do not compile: ${first.message}`,
    )
  const [{ line } = { line: 1 }] = toDiagnostics([first], file.name, file.text)
  return refused(
    'bad-source',
    `${file.name} is compiled before the file that names it, and has an error on line ${line - Number(isScriptFile(file))}: ${first.message}`,
  )
}

/** As in Scala CLI, what `tools.sc` defines is in the object `tools`. This adds one line above. */
function asObject({ name, text }: SourceFile): SourceFile {
  return {
    name,
    text: `object \`${name.replace(/^.*\/|\.sc$/g, '')}\` {\n${withoutShebang(text)}\n}`,
  }
}

function hasPackageClause(text: string): boolean {
  for (const token of tokenize(text))
    if (token.kind !== 'comment' && token.kind !== 'space') return token.text === 'package'
  return false
}
