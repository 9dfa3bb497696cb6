import MarkdownIt, { type Token } from 'markdown-it'
import { lessonLimits, tooMany } from '../limits'
import type { Html } from '../page'
import type { Findings, Where } from '../problems'

// Indented code is off so that no Scala reaches a page unmarked and uncompiled.
const markdown = MarkdownIt({ html: false, linkify: false }).disable(['image', 'code'])

/** `line` is within the text, from 0. */
class Excess extends Error {
  constructor(
    message: string,
    readonly line: number,
  ) {
    super(message)
  }
}

const tooDeep = (line: number): Excess =>
  new Excess(tooMany('nesting', 'levels of nesting in this text'), line)

// By default, markdown-it silently drops deeply nested text, and pads a table's rows without limit.
markdown.block.State = class extends markdown.block.State {
  override push(type: string, tag: string, nesting: Token['nesting']): Token {
    // A list and its item are a level each.
    if (this.level > 2 * lessonLimits.nesting + 1) throw tooDeep(this.line)
    if (this.tokens.length > 1000 + 2 * this.src.length)
      throw new Excess('This table has too many empty cells.', this.line)
    return super.push(type, tag, nesting)
  }
}

export function renderMarkdown(text: string, at: Where, findings: Findings): Html {
  // Two stray spaces would break the line. A backslash does that, and can be seen.
  const lines = text.split('\n').map((line) => line.trimEnd())
  return render(() => markdown.parse(lines.join('\n'), {}), at, findings)
}

export function renderInline(text: string, at: Where, findings: Findings): Html {
  return render(() => markdown.parseInline(text, {}), at, findings)
}

function render(parse: () => Token[], at: Where, findings: Findings): Html {
  try {
    const tokens = parse()
    let line = 0
    for (const token of tokens) {
      if (token.map) line = token.map[0]
      const children = token.children ?? []
      if (children.some(({ level }) => level > lessonLimits.nesting)) throw tooDeep(line)
      if (token.type === 'fence') inspectFence(token, { ...at, line: at.line + line }, findings)
      inspectLinks(children, { ...at, line: at.line + line }, findings)
    }
    return markdown.renderer.render(tokens, markdown.options, {})
  } catch (error) {
    if (!(error instanceof Excess)) throw error
    findings.report({ ...at, line: at.line + error.line }, error.message)
    return ''
  }
}

function inspectFence({ info }: Token, at: Where, findings: Findings): void {
  const [language = '', mark] = info.trim().toLowerCase().split(/\s+/)
  if (language === '' || (language.startsWith('scala') && mark !== 'sketch'))
    findings.report(
      at,
      'This code would be shown without being compiled. An example opens with ```scala at the ' +
        'start of a line. Mark other code as ```scala sketch, or name its language, as in ```text.',
    )
}

function inspectLinks(tokens: Token[], at: Where, findings: Findings): void {
  let line = at.line
  for (const token of tokens) {
    if (token.type.endsWith('break')) line++
    if (token.type !== 'link_open') continue
    const target = String(token.attrGet('href'))
    // One definition may serve any number of links.
    if (target.length + String(token.attrGet('title') ?? '').length > lessonLimits.linkCharacters) {
      token.attrs = null
      findings.report({ ...at, line }, tooMany('linkCharacters', 'characters in this link'))
      continue
    }
    const [, kind, id] = /^(lesson|term):(.+)$/.exec(target) ?? []
    if (id && (kind === 'lesson' || kind === 'term')) findings.links.push({ ...at, line, kind, id })
    else {
      token.attrs = null
      findings.report(
        { ...at, line },
        `A link leads to \`lesson:ID\` or \`term:ID\`, and not to \`${target}\`.`,
      )
    }
  }
}
