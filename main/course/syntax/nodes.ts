import { lessonLimits, tooMany } from '../limits'
import type { Findings, Where } from '../problems'
import { isDirective, parseDirective, type Directive } from './directives'

interface TextNode {
  kind: 'text'
  at: Where
  markdown: string
}

/** A `##` heading. It starts a section of an exercise or a glossary. */
interface HeadingNode {
  kind: 'heading'
  at: Where
  title: string
}

/** A `scala` or `diff` fence, or directives with no fence around them. */
export interface CodeNode {
  kind: 'code'
  at: Where
  /** What follows the opening backticks. */
  info: string
  directives: Directive[]
  code: string
}

/** From `::: name argument` to `:::`. */
export interface BoxNode {
  kind: 'box'
  at: Where
  name: string
  argument: string
  children: Node[]
}

export type Node = TextNode | HeadingNode | CodeNode | BoxNode

/**
 * Finds the structure that lesson files add to Markdown. `start` is where `text` begins. Past a
 * limit, it reports that and returns nothing.
 */
export function parseNodes(text: string, start: Where, findings: Findings): Node[] | undefined {
  const lines = text.split('\n')
  const place = (index: number): Where => ({ file: start.file, line: start.line + index })
  const top: Node[] = []
  const open: BoxNode[] = []
  const siblings = (): Node[] => open.at(-1)?.children ?? top
  const counts = { boxes: 0, fences: 0, headings: 0, directives: 0, diffLines: 0 }
  let excess: { index: number; message: string } | undefined

  function count(index: number, limit: keyof typeof counts, what: string = limit): void {
    if (++counts[limit] > lessonLimits[limit])
      excess ??= { index, message: tooMany(limit, `${what} in this file`) }
  }

  function countLine(index: number, limit: 'headings' | 'directives'): void {
    count(index, limit)
    if ((lines[index] ?? '').trimEnd().length > lessonLimits.lineCharacters)
      excess ??= { index, message: tooMany('lineCharacters', 'characters in this line') }
  }

  function addText(index: number, markdown: string): void {
    const last = siblings().at(-1)
    if (last?.kind === 'text') last.markdown += `\n${markdown}`
    else if (markdown.trim()) siblings().push({ kind: 'text', at: place(index), markdown })
  }

  function addCode(index: number, info: string, from: number, to: number): void {
    const directives: Directive[] = []
    const code: string[] = []
    lines.slice(from, to).forEach((line, offset) => {
      if (isDirective(line)) {
        countLine(from + offset, 'directives')
        if (!excess) directives.push(...parseDirective(line, place(from + offset), findings))
      } else {
        if (info !== 'scala') count(from + offset, 'diffLines', 'lines of diffs')
        code.push(line)
      }
    })
    const trimmed = code.join('\n').replace(/^\s*\n/, '')
    siblings().push({ kind: 'code', at: place(index), info, directives, code: trimmed.trimEnd() })
  }

  function firstAfter(index: number, test: (line: string) => boolean): number {
    let found = index + 1
    while (found < lines.length && !test(lines[found] ?? '')) found++
    return found
  }

  for (let index = 0; index < lines.length && !excess; index++) {
    const line = lines[index] ?? ''
    const [, ticks, info = ''] = /^(`{3,})([^`]*)$/.exec(line) ?? []
    const [, name, argument = ''] = /^:{3,}\s*(\S*)\s*(.*)$/s.exec(line.trimEnd()) ?? []
    if (ticks) {
      count(index, 'fences')
      const end = firstAfter(index, (other) => other.trimEnd() === ticks)
      if (end === lines.length) findings.report(place(index), 'This fence is never closed.')
      if (/^(scala|diff(\s.*)?)$/.test(info.trim())) addCode(index, info.trim(), index + 1, end)
      else addText(index, lines.slice(index, end + 1).join('\n'))
      index = end
    } else if (isDirective(line)) {
      const end = firstAfter(index, (other) => !isDirective(other))
      addCode(index, 'scala', index, end)
      index = end - 1
    } else if (name) {
      const box: BoxNode = { kind: 'box', at: place(index), name, argument, children: [] }
      siblings().push(box)
      count(index, 'boxes')
      if (open.push(box) > lessonLimits.nesting)
        excess ??= { index, message: tooMany('nesting', 'boxes within boxes') }
    } else if (name === '') {
      if (!open.pop()) findings.report(place(index), 'This `:::` closes nothing.')
    } else if (/^##[ \t]/.test(line)) {
      countLine(index, 'headings')
      siblings().push({ kind: 'heading', at: place(index), title: line.slice(3).trim() })
    } else addText(index, line)
  }
  if (excess) {
    findings.report(place(excess.index), excess.message)
    return undefined
  }
  for (const box of open) findings.report(box.at, `\`::: ${box.name}\` is never closed by \`:::\`.`)
  return top
}

export interface Section {
  at: Where
  title: string
  nodes: Node[]
}

/** The first section is what comes before any heading, and has no title. */
export function splitSections(nodes: Node[], start: Where): [Section, ...Section[]] {
  const sections: [Section, ...Section[]] = [{ at: start, title: '', nodes: [] }]
  for (const node of nodes) {
    if (node.kind === 'heading') sections.push({ at: node.at, title: node.title, nodes: [] })
    else sections.at(-1)?.nodes.push(node)
  }
  return sections
}
