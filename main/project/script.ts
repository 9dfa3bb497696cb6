// Follows the `//> using` lines of one file or snippet. Lessons, packs and grading never come here.
import { statSync } from 'node:fs'
import path from 'node:path'
import { messageOf } from '../files/errors'
import { readText } from '../files/text'
import { isScript } from '../shared/directives'
import type { Setting, SourceFile } from '../shared/snippet'
import { isJavaFile } from '../typechecker/source-kinds'
import type { Toolchain } from '../typechecker/toolchain'
import { readDirectives } from './builds/directives'
import { BuildNeeds } from './builds/needs'
import { pathFrom } from './builds/paths'
import { thisComputer, type Computer } from './caches/locations'
import { resolveClassPath, type Choices } from './class-path-settling'
import type { Missing } from './class-path-types'
import { listSources } from './sources'

export interface ScriptSetting {
  setting: Setting
  /** What differs from what was asked for. Code stands in backticks. */
  notes: string[]
  /** Set if a line cannot be followed. Then the code is not to be compiled. */
  unmet?: string
  /** The entry point that `//> using mainClass` names. */
  main?: string
}

/** `source` lies in `folder`. A snippet of the playground has none. */
export function settingOfScript(
  source: SourceFile,
  folder: string | undefined,
  choices: Choices,
  toolchain: Toolchain,
  computer: Computer = thisComputer(),
): ScriptSetting {
  const needs = new BuildNeeds()
  readDirectives(needs, source, folder, source.name.endsWith('.test.scala'))
  const others = folder ? readNamedFiles(needs, folder, source.name) : []
  const { scala, options, libraries, jars, notes, missing } = resolveClassPath(
    needs,
    choices,
    toolchain,
    computer,
  )
  return {
    setting: {
      scala,
      options,
      libraries,
      jars,
      script: isScript(source.name, source.text),
      sources: others.filter((file) => !isJavaFile(file)),
      given: others
        .filter(isJavaFile)
        .map(({ name, text }) => ({ name: path.basename(name), text })),
    },
    notes,
    unmet: describeMissing(missing),
    main: needs.mainClass,
  }
}

/** Those files' own lines count too, and may name more files. */
function readNamedFiles(needs: BuildNeeds, folder: string, own: string): SourceFile[] {
  const sources: SourceFile[] = []
  const seen = new Set([path.resolve(folder, own)])
  for (const file of needs.files) {
    if (seen.has(file)) continue
    seen.add(file)
    try {
      if (statSync(file).isDirectory()) {
        needs.files.push(...listSources(file).map((name) => path.join(file, name)))
        continue
      }
      const source = { name: pathFrom(folder, file), text: readText(file) }
      sources.push(source)
      readDirectives(needs, source, folder, false)
    } catch (error) {
      needs.missing.push({ name: file, message: messageOf(error) })
    }
  }
  return sources
}

function describeMissing([first, ...others]: Missing[]): string | undefined {
  if (!first) return undefined
  const more = others.map(({ name }) => `\`${name}\``).join(', ')
  return [
    first.message,
    ...(more ? [`Also not available: ${more}.`] : []),
    ...(first.isLibrary
      ? [
          'The tutor fetches nothing. Let Scala CLI or sbt fetch it once, or name its jar with `//> using jar`.',
        ]
      : []),
  ].join(' ')
}
