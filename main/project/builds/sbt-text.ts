// The plain lines of an sbt build, read as text. What the build computes, or a plugin adds, is not seen.
import path from 'node:path'
import { messageOf } from '../../files/errors'
import { readText } from '../../files/text'
import { tokenize } from '../../shared/lexer'
import { namesIn } from '../caches/locations'
import { modifiedAt } from '../file-stats'
import { BuildNeeds, type WrittenDependency } from './needs'
import { moduleOf, pathFrom } from './paths'

export interface SbtText {
  needs: BuildNeeds
  /** Those of `needs.dependencies` that only tests have. */
  forTests: Set<WrittenDependency>
  changedAt: number
}

/** A string, or a name such as `Versions.cats`. */
const value = String.raw`"[^"\n]*"|[A-Za-z_][\w.]*`
const dependency = new RegExp(
  String.raw`(${value})\s*(%{1,3})\s*(${value})(?:\s*%\s*(${value}))?(?:\s*%\s*(${value}))?`,
  'g',
)
/** As in `Seq("io.circe" %% "circe-core", ...).map(_ % circeVersion)`. */
const sharedVersion = new RegExp(String.raw`^[^()]*\)\s*\.map\s*[({]\s*_\s*%\s*(${value})`)
const scalaVersion = new RegExp(String.raw`\bscalaVersion(?:\s+in\s+\w+)?\s*:=\s*(${value})`, 'g')
const options =
  /(?:(\w+)\s*\/\s*)?\bscalacOptions\s*(?:\+\+=|\+=|:=)\s*(?:(?:Seq|List)\s*\(((?:\s*"[^"\n]*"\s*,?)*)\s*\)|("[^"\n]*"))/g

/** `sources` are paths from `root`. Undefined if this is no sbt build. */
export function readSbtText(root: string, sources: string[]): SbtText | undefined {
  const filesIn = (folder: string, ending: string): string[] =>
    namesIn(path.join(root, folder))
      .filter((name) => name.endsWith(ending) && !name.startsWith('.'))
      .map((name) => path.join(root, folder, name))
  const modules = new Set(['', ...sources.map(moduleOf)])
  const settings = [...modules].flatMap((module) => filesIn(module, '.sbt'))
  if (settings.length === 0) return undefined

  const needs = new BuildNeeds()
  needs.readFrom.push(...settings, ...filesIn('project', '.scala'))
  const files = needs.readFrom.map((file) => ({
    from: pathFrom(root, file),
    text: codeIn(needs, file),
  }))
  const definitions = new RegExp(
    String.raw`\b(?:val|def)\s+(\w+)(?:\s*:\s*String)?\s*=\s*("[^"\n]*")(?!\s*[%+])`,
    'g',
  )
  const constants = new Map(
    files.flatMap(({ text }) =>
      [...text.matchAll(definitions)].map(([, name, string]) => [name, string]),
    ),
  )
  const stringOf = (written = ''): string | undefined =>
    (written.startsWith('"') ? written : constants.get(written.split('.').at(-1)))?.slice(1, -1)

  const forTests = new Set<WrittenDependency>()
  for (const { from, text } of files) {
    for (const [, written] of text.matchAll(scalaVersion)) {
      const version = stringOf(written)
      if (version) needs.scala.push({ value: version, from })
    }
    for (const [, scope = 'Compile', several, one = ''] of text.matchAll(options)) {
      const words = (several ?? one).match(/"[^"]*"/g)?.map((word) => word.slice(1, -1)) ?? []
      if (/^(ThisBuild|Global|Compile|compile)$/.test(scope))
        needs.options.push({ value: words, from })
    }
    for (const match of text.matchAll(dependency)) {
      const [group, name] = [stringOf(match[1]), stringOf(match[3])]
      const before = text.slice(text.lastIndexOf('\n', match.index) + 1, match.index)
      const after = text.slice(match.index + match[0].length)
      const version = match[4] ?? sharedVersion.exec(after)?.[1]
      if (
        !group ||
        !name ||
        !version ||
        /Schemes|Overrides|exclude|addSbtPlugin|scalafix/.test(before)
      )
        continue
      const isFor213 =
        match[2] !== '%' && /^\)?[ .]*cross[ (]*CrossVersion\.for3Use2_13/.test(after)
      const found: WrittenDependency = {
        group,
        name: isFor213 ? `${name}_2.13` : name,
        version: stringOf(version) ?? 'latest.release',
        exclusions: [],
        suffix: match[2] === '%' || isFor213 ? 'none' : 'binary',
        isPlugin: /compilerPlugin\s*\(\s*\(?$/i.test(
          text.slice(Math.max(0, match.index - 40), match.index),
        ),
      }
      needs.dependencies.push({ value: found, from })
      if (/^"?test/i.test(match[5] ?? '')) forTests.add(found)
    }
  }
  return { needs, forTests, changedAt: Math.max(...needs.readFrom.map(modifiedAt)) }
}

function codeIn(needs: BuildNeeds, file: string): string {
  try {
    return Array.from(tokenize(readText(file)), ({ kind, text }) =>
      kind === 'comment' ? '' : text,
    ).join('')
  } catch (error) {
    needs.notes.push(messageOf(error))
    return ''
  }
}
