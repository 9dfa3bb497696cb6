import { CST, Lexer, Parser } from 'yaml'
import { lessonLimits, tooMany } from '../limits'

const counted: Partial<Record<CST.TokenType, ['yamlKeys' | 'yamlItems' | 'yamlAliases', string]>> =
  {
    'map-value-ind': ['yamlKeys', 'keys'],
    'explicit-key-ind': ['yamlKeys', 'keys'],
    'seq-item-ind': ['yamlItems', 'items'],
    comma: ['yamlItems', 'items'],
    alias: ['yamlAliases', 'aliases'],
  }

/**
 * Finds where YAML first exceeds a limit. The limits protect the library, which recurses and
 * compares each key with every other.
 */
export function yamlExcess(text: string): { offset: number; message: string } | undefined {
  if (text.length > lessonLimits.yamlCharacters)
    return { offset: 0, message: tooMany('yamlCharacters', 'characters in this YAML') }
  const parser = new Parser()
  const counts = { yamlKeys: 0, yamlItems: 0, yamlAliases: 0 }
  for (const lexeme of new Lexer().lex(text)) {
    const { offset } = parser
    Array.from(parser.next(lexeme))
    if (parser.stack.filter((token) => CST.isCollection(token)).length > lessonLimits.nesting)
      return { offset, message: tooMany('nesting', 'levels of nesting in this YAML') }
    const type = CST.tokenType(lexeme)
    const [limit, what] = (type && counted[type]) ?? []
    if (limit && ++counts[limit] > lessonLimits[limit])
      return { offset, message: tooMany(limit, `${what} in this YAML`) }
  }
  return undefined
}
