import { Chunk } from '@codemirror/merge'
import { Text } from '@codemirror/state'
import { highlight, type Piece } from '../editor/scala/language'

export interface DiffLine {
  number: number
  pieces: (Piece & { changed: boolean })[]
}

/** A run of lines that are the same in both answers, or one that differs. */
export interface Section {
  same: boolean
  yours: DiffLine[]
  model: DiffLine[]
}

/** Both answers, whole and highlighted. Spaces at the ends of lines count for nothing. */
export function difference(yours: string, model: string): Section[] {
  const [a, b] = [documentOf(yours), documentOf(model)]
  const chunks = Chunk.build(a, b, { scanLimit: 5000, timeout: 500 })
  const takeYours = lineTaker(
    a,
    chunks.flatMap(({ fromA, changes }) =>
      changes.map((c): Range => [fromA + c.fromA, fromA + c.toA]),
    ),
  )
  const takeModel = lineTaker(
    b,
    chunks.flatMap(({ fromB, changes }) =>
      changes.map((c): Range => [fromB + c.fromB, fromB + c.toB]),
    ),
  )
  return [
    ...chunks.flatMap(({ fromA, toA, fromB, toB }) => [
      { same: true, yours: takeYours(fromA), model: takeModel(fromB) },
      { same: false, yours: takeYours(toA), model: takeModel(toB) },
    ]),
    { same: true, yours: takeYours(Infinity), model: takeModel(Infinity) },
  ].filter((section) => section.yours.length + section.model.length > 0)
}

/** It ends with a line break, so that an added last line leaves the one before it unchanged. */
function documentOf(code: string): Text {
  const lines = code.trimEnd().split('\n')
  return Text.of([...lines.map((line) => line.trimEnd()), ''])
}

type Range = [from: number, to: number]

/** Returns a function that gives the lines before an offset which it has not given yet. */
function lineTaker(document: Text, changes: Range[]): (before: number) => DiffLine[] {
  const changed = new Uint8Array(document.length)
  for (const [from, to] of changes) changed.fill(1, from, to)
  const lines: DiffLine[] = []
  let pieces: DiffLine['pieces'] = []
  let offset = 0
  for (const { text, classes } of highlight(document.toString())) {
    if (text === '\n') {
      lines.push({ number: lines.length + 1, pieces })
      pieces = []
      offset += 1
      continue
    }
    for (const character of text) {
      const piece = { text: character, classes, changed: changed[offset] === 1 }
      const last = pieces.at(-1)
      if (last?.classes === classes && last.changed === piece.changed) last.text += character
      else pieces.push(piece)
      offset += character.length
    }
  }
  let taken = 0
  return (before) => {
    const first = taken
    while (taken < lines.length && document.line(taken + 1).from < before) taken += 1
    return lines.slice(first, taken)
  }
}
