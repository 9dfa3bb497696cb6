// As much of XML as poms and Ivy files use. It expands no entity that a file defines.
import { readText } from '../../files/text'

export interface XmlElement {
  name: string
  attributes: Record<string, string>
  children: XmlElement[]
  text: string
}

const part =
  /<!--[^]*?(?:-->|$)|<!\[CDATA\[([^]*?)(?:\]\]>|$)|<[?!][^>]*>|<(\/?)([\w:.-]+)((?:\s+[\w:.-]+\s*=\s*(?:"[^"]*"|'[^']*'))*)\s*(\/?)>|([^<]+)/g
const attribute = /([\w:.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g
const entities: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }

/** The root element. Throws an error that names the file and the cause. */
export function readXml(file: string): XmlElement {
  const document: XmlElement = { name: '', attributes: {}, children: [], text: '' }
  const open = [document]
  for (const [, literal, closes, name, rest = '', isEmpty, text] of readText(file).matchAll(part)) {
    const parent = open.at(-1) ?? document
    if (!name) parent.text += literal ?? unescaped(text ?? '')
    else if (!closes) {
      const pairs = [...rest.matchAll(attribute)].map(([, key = '', double, single]) => {
        return [key, unescaped(double ?? single ?? '')] as const
      })
      const element = { name, attributes: Object.fromEntries(pairs), children: [], text: '' }
      parent.children.push(element)
      if (!isEmpty) open.push(element)
    } else if (parent.name === name) open.pop()
  }
  const [root] = document.children
  if (!root || open.length > 1)
    throw new Error(`Cannot read ${file}: it is not XML, or is cut short.`)
  return root
}

/** The elements that lie at the end of a path of names. */
export function elementsAt(element: XmlElement, ...names: string[]): XmlElement[] {
  return names.reduce(
    (found, name) => found.flatMap(({ children }) => children.filter((it) => it.name === name)),
    [element],
  )
}

export function textAt(element: XmlElement, ...names: string[]): string | undefined {
  return elementsAt(element, ...names)[0]?.text.trim()
}

function unescaped(text: string): string {
  return text.replace(/&(amp|lt|gt|quot|apos);/g, (whole, name: string) => entities[name] ?? whole)
}
