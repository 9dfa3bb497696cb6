// Fixes for a `for` whose generators are different containers.
import { wrap } from '../../../shared/edits'
import { quote } from '../../sentences'
import { convert } from './containers'
import type { MismatchProposer } from './context'

export const alignGenerators: MismatchProposer = ({ expectedBy, value, found, text }) => {
  const { span: first, receiver } = expectedBy?.place === 'generator' ? expectedBy : {}
  if (!first || !receiver) return []
  const arrow = text.words.find(
    (word) => word.text === '<-' && word.from >= Math.max(first.to, value.span.from),
  )
  const rest = arrow && text.outermost({ from: arrow.to, to: text.code.length })
  const end = rest?.find(
    (word, index) =>
      /^(?:;|if|yield)$/.test(word.text) ||
      (index > 0 &&
        word.text !== '.' &&
        !/[)\]}]/.test(word.text) &&
        !text.isOnOneLine(rest[index - 1]?.to ?? 0, word.from)),
  )
  const limit = Math.min(
    end?.from ?? Infinity,
    ((arrow && text.bracketsAround(arrow)?.to) ?? Infinity) - 1,
  )
  const later = rest?.[0] && { from: rest[0].from, to: text.before(limit)?.to ?? rest[0].to }
  const ofLater = later ? convert(later, found, receiver, text) : []
  const isTransformer = receiver.fullName.startsWith('cats.data.') && receiver.name.endsWith('T')
  const lifts = later && isTransformer ? [receiver.name, `${receiver.name}.liftF`] : []
  const lifted = lifts.map((wrapper) => ({
    title: `Wrap the later generator in ${quote(wrapper)}`,
    meaning: `It then gives ${quote(receiver.name)}, as the first generator does.`,
    edits: later ? wrap(later, `${wrapper}(`, ')') : [],
    group: 'lift',
  }))
  return [...lifted, ...ofLater, ...convert(first, receiver, found, text)]
}
