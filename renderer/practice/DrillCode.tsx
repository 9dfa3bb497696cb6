import { createMemo, For, type JSX } from 'solid-js'
import type { Span } from '../../main/api/types'
import { highlight } from '../editor/scala/language'

interface Piece {
  text: string
  classes?: string
  marked: boolean
}

/** Numbered lines of Scala. It is no editor, which would give the answer away. */
export function DrillCode(props: { code: string; marked?: Span }): JSX.Element {
  const lines = createMemo(() => linesOf(props.code.trimEnd(), props.marked))
  return (
    <pre class="drill-code">
      <For each={lines()}>
        {(pieces) => (
          <code class="scala">
            <For each={pieces}>
              {({ text, classes, marked }) =>
                marked ? <mark>{text}</mark> : <span class={classes}>{text}</span>
              }
            </For>
          </code>
        )}
      </For>
    </pre>
  )
}

function linesOf(code: string, { from, to }: Span = { from: 0, to: 0 }): Piece[][] {
  const lines: Piece[][] = [[]]
  let offset = 0
  for (const { text: token, classes } of highlight(code))
    for (const text of token.split(/(?<=\n)/)) {
      const [start, end] = [from, to].map((edge) => Math.max(0, edge - offset))
      const parts = [text.slice(0, start), text.slice(start, end), text.slice(end)]
      const pieces = parts.map((part, index) => ({ text: part, classes, marked: index === 1 }))
      lines.at(-1)?.push(...pieces.filter((piece) => piece.text !== ''))
      if (text.endsWith('\n')) lines.push([])
      offset += text.length
    }
  return lines
}
