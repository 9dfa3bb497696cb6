import type { Span } from '../../shared/spans'
import { quote } from '../sentences'
import type { SourceText } from '../source-text'
import type { Candidate } from './candidate'

/** Appends `call`, which starts with `.asScala` or `.asJava`, and imports what brings it. */
export function convertWith(call: string, value: Span, text: SourceText, scala: string): Candidate {
  const home = scala.startsWith('2.12') ? 'collection.JavaConverters' : 'jdk.CollectionConverters'
  const path = `scala.${home}.${scala.startsWith('3') ? '*' : '_'}`
  return {
    title: `Convert the collection with ${quote(call)}`,
    meaning: call.includes('.to')
      ? 'The elements are copied into a collection of Scala.'
      : 'Nothing is copied: both collections show the same elements.',
    edits: [
      ...(text.code.includes(home) ? [] : [text.importAtTop(path)]),
      ...text.append(value, call),
    ],
  }
}
