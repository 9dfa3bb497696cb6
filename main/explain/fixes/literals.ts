// Reads literals, and writes them again with another type.
import type { Span } from '../../shared/spans'
import { isNumber, isScala, isString, type NamedType } from '../diagnosis/type-trees'
import type { SourceText } from '../source-text'

/** The same value as a literal of another type, if it has one. */
export function literalAs(literal: string, type: NamedType): string | undefined {
  const bare = /^(["'])(.*)\1$/.exec(literal)?.[2] ?? literal.replace(/(?<=\d)[lLfFdD]$/, '')
  const whole = /^(-?(?:0|[1-9]\d*))(?:\.0+)?$/.exec(bare)?.[1]
  const decimal = /^-?\d+\.\d+$/.test(bare) ? bare : whole && `${whole}.0`
  if (isString(type)) return /^[^"]*$/.test(bare) && bare !== 'null' ? `"${bare}"` : undefined
  if (isScala(type, 'Char')) return /^(?:[^'\\]|\\.)$/.test(bare) ? `'${bare}'` : undefined
  if (isScala(type, 'Boolean')) return /^(?:true|false)$/.test(bare) ? bare : undefined
  if (isScala(type, 'Double')) return decimal
  if (isScala(type, 'Float')) return decimal && `${decimal}f`
  if (isScala(type, 'Long')) return whole && `${whole}L`
  if (isScala(type, 'math.BigDecimal')) return decimal && `BigDecimal("${bare}")`
  if (isScala(type, 'math.BigInt')) return whole && `BigInt("${whole}")`
  return isNumber(type) ? whole : undefined
}

/** The same value as a literal of the type with this name, if it has one. */
export function literalOfType(literal: string, type: string): string | undefined {
  const home = type === 'String' ? 'java.lang' : type.startsWith('Big') ? 'scala.math' : 'scala'
  return literalAs(literal, { fullName: `${home}.${type}` })
}

export function typeOfLiteral(literal: string): string | undefined {
  if (/^"[^]*"$/.test(literal)) return 'String'
  if (/^'.+'$/.test(literal)) return 'Char'
  if (/^(?:true|false)$/.test(literal)) return 'Boolean'
  if (!/^-?\d[\d_.]*[lfd]?$/i.test(literal)) return undefined
  if (/l$/i.test(literal)) return 'Long'
  if (/f$/i.test(literal)) return 'Float'
  return /[.d]/i.test(literal) ? 'Double' : 'Int'
}

/** The strings, numbers, characters and truth values in a span. */
export function literalsIn({ from, to }: Span, text: SourceText): (Span & { type: string })[] {
  const literals: Span[] = []
  for (const word of text.words.filter((each) => each.from >= from && each.to <= to)) {
    const last = literals.at(-1)
    // A string comes as several words.
    if (word.kind === 'string' && last?.to === word.from) last.to = word.to
    else if (word.kind === 'string' || typeOfLiteral(word.text))
      literals.push({ from: word.from, to: word.to })
  }
  return literals.flatMap((span) => {
    const type = typeOfLiteral(text.text(span))
    return type ? { ...span, type } : []
  })
}
