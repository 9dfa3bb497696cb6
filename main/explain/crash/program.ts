// Puts the learner's code, its changes and the added lines together.
import { applyEdits, insertAt, insertedSpans, type Edit } from '../../shared/edits'
import { stateAfter, tokenize } from '../../shared/lexer'
import { lineOf } from '../../shared/lines'
import type { ClassShape } from '../../typechecker/facts/crash'
import type { Crash } from './crash'
import { marks } from './route'
import { block, indented } from './spelling'

export interface Draft {
  /** Changes to the learner's own lines. Those that hold `marks.cast` overrule the compiler. */
  edits: Edit[]
  /** Stands at the end of each line that overrules the compiler. */
  comment: string
  /** What the changed lines refer to. */
  definitions: string[]
  statements: string[]
  types: Record<'found' | 'required' | 'wide' | 'narrow' | 'wrong', string>
}

const anyMark = new RegExp(`[${Object.values(marks).join('')}]`, 'g')
const heading = '// Added: lines that the compiler now accepts.'

export function hasPackageClause(code: string): boolean {
  return Array.from(tokenize(code)).some(({ kind, text }) => kind === 'name' && text === 'package')
}

/** Gives nothing if there is no place where the added lines would run. */
export function assemble(
  code: string,
  draft: Draft,
  classes: readonly ClassShape[],
): Crash | undefined {
  const added = code.search(anyMark) < 0 ? editThatAddsLines(code, draft, classes) : undefined
  if (!added) return undefined
  const edits = [...draft.edits, added]
  const marked = applyEdits(code, edits)
  const linesWith = (mark: string): number[] =>
    Array.from(marked.matchAll(new RegExp(mark, 'g')), ({ index }) => lineOf(marked, index))
  const [conversion] = linesWith(marks.conversion)
  const [entry] = linesWith(marks.entry)
  const [exit] = linesWith(marks.exit)
  const span = insertedSpans(edits)[edits.toSorted((a, b) => a.from - b.from).indexOf(added)]
  if (!conversion || !entry || !exit || !span) return undefined

  const { found, required, wide, narrow, wrong } = draft.types
  return {
    code: withComments(marked, draft.comment).replace(anyMark, ''),
    markedLines: [...new Set(linesWith(marks.cast))],
    addedLines: {
      from: lineOf(marked, span.from + added.insert.search(/\S/)),
      to: lineOf(marked, span.from + added.insert.trimEnd().length),
    },
    plan: {
      conversion: { line: conversion, found, required },
      entry: { line: entry, wrong, wide },
      exit: { line: exit, narrow },
    },
  }
}

function editThatAddsLines(
  code: string,
  { definitions, statements }: Draft,
  classes: readonly ClassShape[],
): Edit | undefined {
  const lines = [heading, ...definitions, ...statements]
  const names = new Set(Array.from(tokenize(lines.join('\n')), ({ text }) => text))
  const locals = classes.flatMap(({ local, type }) =>
    local && names.has(type.name.replace(/\..*/, '')) ? [local] : [],
  )
  const last = locals.toSorted((a, b) => a.span.to - b.span.to).at(-1)
  if (last) {
    // Only code in the same method can name a local class, and only a main method is sure to run.
    const margin = /[ \t]*/y
    margin.lastIndex = code.lastIndexOf('\n', last.span.from) + 1
    const text = indented(lines, margin.exec(code)?.[0])
    return last.isInMain ? insertAt(endOfLine(code, last.span.to), `\n\n${text}\n`) : undefined
  }
  const gap = code.endsWith('\n') ? '\n' : '\n\n'
  if (!hasPackageClause(code)) return insertAt(code.length, `${gap}${lines.join('\n')}\n`)
  // Of several main methods, that of `Main` is run.
  if (classes.some(({ type }) => type.name.endsWith('.Main.type'))) return undefined
  const main = `def main(args: Array[String]): Unit = ${block(statements)}`
  return insertAt(code.length, `${gap}${heading}\nobject Main ${block([...definitions, main])}\n`)
}

function endOfLine(text: string, offset: number): number {
  const distance = text.slice(offset).search(/[\r\n]/)
  return distance < 0 ? text.length : offset + distance
}

function withComments(marked: string, comment: string): string {
  const ends = Array.from(marked.matchAll(new RegExp(marks.cast, 'g')), ({ index }) =>
    endOfLine(marked, index),
  )
  const isInCode = (end: number): boolean =>
    stateAfter(marked.slice(0, end)).every(({ kind }) => kind === 'brace')
  return applyEdits(
    marked,
    [...new Set(ends)].filter(isInCode).map((end) => insertAt(end, ` // ${comment}`)),
  )
}
