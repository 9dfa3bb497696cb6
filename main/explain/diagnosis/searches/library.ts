// Missing instances of the standard library, for which the tutor can say what they are for.
import { mainNearMiss } from '../../implicits/goals'
import { importOf } from '../../implicits/near-misses'
import { contextBoundOf } from '../../implicits/outcomes'
import { quote } from '../../sentences'
import { isScala } from '../type-trees'
import { originAt, typeName } from '../wording'
import { lacking } from './instances'
import type { SearchRule } from './search'

export const standardInstance: SearchRule = (search) => {
  const { cause, need, context, site } = search
  const { wanted, typeParameter } = cause
  const miss = mainNearMiss(cause)
  if (!wanted || cause.from !== undefined) return undefined
  if (isScala(wanted, 'concurrent.ExecutionContext')) {
    const path = miss?.home?.startsWith('scala.') && importOf(miss, cause, context.isScala3)
    if (!path) return undefined
    const through = cause === search.goal ? '' : ', and that needs an `ExecutionContext`'
    return {
      cause: 'missing-execution-context',
      words: `${need}${through}, which decides on which threads the work runs, and none is in scope. ${quote(`import ${path}`)} brings the standard one.`,
    }
  }
  const [argument] = wanted.arguments
  if (miss || !argument || site.field) return undefined
  const type = typeName(argument)
  if (isScala(wanted, 'reflect.ClassTag')) {
    const bound = typeParameter
      ? ` No context bound ${quote(contextBoundOf(cause))} asks the caller for it.`
      : ''
    return {
      cause: 'missing-class-tag',
      words: `the class of ${type} is needed when the program runs, but ${type} is erased before then, and there is no ${quote(cause.type)} that keeps it.${bound}`,
      origin: originAt(typeParameter, 'This has no `ClassTag` bound.'),
    }
  }
  if (typeParameter) return undefined
  if (isScala(wanted, 'math.Ordering'))
    return {
      cause: 'missing-ordering',
      words: lacking(
        search,
        `there is ${cause === search.goal ? 'none' : `no ${quote(cause.type)}`} to say which of two values comes first`,
      ),
    }
  return isScala(wanted, 'math.Numeric')
    ? {
        cause: 'missing-numeric',
        words: lacking(
          search,
          `${type} is not one of Scala's number types, and has no \`Numeric\``,
        ),
      }
    : undefined
}
