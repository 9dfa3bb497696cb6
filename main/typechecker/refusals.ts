import { lineOf } from '../shared/lines'
import type { SnippetRefusal } from '../shared/refusal'
import { limits } from './limits'
import { nestedPast } from './nesting'
import type { NoVerdict } from './protocol'
import type { Project, Snippet, SourceFile } from './snippet'
import type { Toolchain } from './toolchain'

/** Options that read or write files, load code, or stop the compiler short of its verdict. */
const unsafeOption =
  /^--?(d|cp|.*class-?path|.*extdirs|extension-directories|sourcepath|source-path|system|usejavacp|usemanifestcp|Xplugin.*|[XY]reporter|Xscript|Xprompt|Xresident|[YV]browse|Ystop-.*|stop|Y?skip|Xmaxerrs|Ydump.*|Ygen-asmp|Ypickle-.*|Y?(early-tasty|java-tasty).*|X(early-tasty|java-tasty).*|Ybest-effort.*|[YV]profile.*|Ycache-.*|[XY]semanticdb|semanticdb-target|coverage-out|Xgenerate-phase-graph|Vprint-args|rewrite|quickfix|from-tasty|scalajs|help|version|J.*)(:|$)/

export function isUnsafeOption(option: string): boolean {
  return unsafeOption.test(option)
}

export function refused(refusal: SnippetRefusal, reason: string): NoVerdict {
  return { outcome: 'refused', refusal, reason }
}

/** Says why a snippet cannot go to a compiler, if it cannot. */
export function refusalOf(snippet: Snippet, toolchain: Toolchain): NoVerdict | undefined {
  const { code, scala, options = [], libraries = [], given = [], sources = [] } = snippet
  const length = [...given, ...sources].reduce((sum, file) => sum + file.text.length, code.length)
  if (length > limits.codeLength) {
    return refused(
      'too-large',
      `The code has ${length.toLocaleString('en')} characters, and the limit is ${limits.codeLength.toLocaleString('en')}.`,
    )
  }
  for (const file of [{ name: 'the code', text: code }, ...given, ...sources]) {
    const tooDeep = nestingRefusalOf(file)
    if (tooDeep) return tooDeep
  }
  for (const option of options) {
    if (!option.startsWith('-'))
      return refused(
        'not-an-option',
        `"${option}" is no compiler option. Write each as one word, such as -Xlint or -source:future.`,
      )
    if (isUnsafeOption(option))
      return refused(
        'unsafe-option',
        `The option ${option} is not available here: it uses files, loads code or skips checks.`,
      )
  }
  for (const name of libraries) {
    const versions = Object.hasOwn(toolchain.libraries, name)
      ? toolchain.libraries[name]
      : undefined
    if (!versions)
      return refused(
        'unknown-library',
        `There is no bundled library "${name}". There are: ${Object.keys(toolchain.libraries).join(', ')}.`,
      )
    if (!versions[scala])
      return refused(
        'library-for-other-scala',
        `The library ${name} is bundled for Scala ${Object.keys(versions).sort().join(' and ')}, not for ${scala}.`,
      )
  }
  const misnamed = given.find(
    ({ name }) => !/^[\p{L}\p{N}_][\p{L}\p{N}_.-]*\.(scala|java)$/u.test(name),
  )
  return (
    misnamed &&
    refused(
      'bad-given-code',
      `"${misnamed.name}" is no name for given code. Use a plain file name that ends in .scala or .java.`,
    )
  )
}

/** Says why a project cannot go to a compiler, if it cannot. */
export function projectRefusalOf(
  { files, ...setting }: Project,
  toolchain: Toolchain,
): NoVerdict | undefined {
  const tooMany = (count: number, what: string, limit: number): NoVerdict =>
    refused(
      'too-large',
      `The project has ${count.toLocaleString('en')} ${what}, and the limit is ${limit.toLocaleString('en')}.`,
    )
  if (files.length === 0) return refused('no-sources', 'There is no Scala or Java file to check.')
  if (files.length > limits.projectFiles) return tooMany(files.length, 'files', limits.projectFiles)
  const length = files.reduce((sum, { text }) => sum + text.length, 0)
  if (length > limits.projectLength) return tooMany(length, 'characters', limits.projectLength)
  for (const file of files) {
    const tooDeep = nestingRefusalOf(file)
    if (tooDeep) return tooDeep
  }
  return refusalOf({ ...setting, code: '' }, toolchain)
}

function nestingRefusalOf({ name, text }: SourceFile): NoVerdict | undefined {
  const offset = nestedPast(limits.nesting, text)
  if (offset === undefined) return undefined
  return refused(
    'nested-too-deep',
    `On line ${lineOf(text, offset)} of ${name}, brackets are nested more than ${limits.nesting} deep, which is the limit.`,
  )
}
