import { readdirSync, statSync } from 'node:fs'
import type { z } from 'zod'
import { messageOf } from '../../files/errors'
import { readText } from '../../files/text'
import { lessonLimits, tooMany } from '../limits'
import type { Findings, Where } from '../problems'
import { parseYaml, splitFrontMatter, type Parsed } from '../syntax/yaml'

export const idPattern = /^[a-z0-9]+(-[a-z0-9]+)*$/
export const idRule = 'An id is lower-case letters and digits, with hyphens between words'

/** Windows takes these for devices, whatever ending follows. */
export const reservedName = /^(con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³]) *(\.|$)/i

export function topOf(file: string): Where {
  return { file, line: 1 }
}

export function readOrReport(file: string, findings: Findings): string | undefined {
  try {
    const text = readText(file)
    if (text.length <= lessonLimits.characters) return text
    findings.report(topOf(file), tooMany('characters', 'characters in this file'))
  } catch (error) {
    findings.report(topOf(file), messageOf(error))
  }
  return undefined
}

export function readWithFrontMatter<T>(
  file: string,
  schema: z.ZodType<T>,
  findings: Findings,
): (Parsed<T> & { body: string; bodyAt: Where }) | undefined {
  const text = readOrReport(file, findings)
  if (text === undefined) return undefined
  const { frontMatter, body, bodyLine } = splitFrontMatter(text)
  if (frontMatter === undefined) {
    findings.report(topOf(file), 'The file must open with YAML front matter between `---` lines.')
    return undefined
  }
  const parsed = parseYaml(frontMatter, { file, line: 2 }, schema, findings)
  return parsed && { ...parsed, body, bodyAt: { file, line: bodyLine } }
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory()
  } catch {
    return false
  }
}

/** Sorted, and without bundled packs and the files that file managers leave behind. */
export function namesIn(folder: string): string[] {
  if (!isFolder(folder)) return []
  return readdirSync(folder)
    .filter((name) => !name.startsWith('.') && !['Thumbs.db', 'desktop.ini'].includes(name))
    .filter((name) => !name.endsWith('.typepack'))
    .sort()
}
