// One fix for all the forms of Java, of Python and of the other Scala, since each hides the next.
import { canApply, type Edit } from '../../shared/edits'
import type { Subject } from '../diagnosis/diagnosis'
import { findHabits, type FoundHabit } from '../diagnosis/habits'
import { readTokens } from '../diagnosis/habits/tokens'
import { withPlainWords } from '../plain'
import { rewritesAround } from './around-habits'
import type { Candidate, Proposer } from './candidate'
import { rewriteOldForm } from './old-forms'
import { sameMeaning, type Rewrite } from './rewrite'

/** By the cause of a habit. */
// prettier-ignore
const wordings: Record<string, [title: string, meaning?: string]> = {
  'angle-brackets': ['Put the types in square brackets'],
  'case-without-arrow': ['Write `=>` after the pattern'],
  'collection-in-braces': ['Make the collection by its name', 'The collection cannot be changed after it is made.'],
  'condition-without-parentheses': ['Put the condition in parentheses'],
  'for-without-arrow': ['Write `<-` in the `for`'],
  'increment-operator': ['Change the number with `+=` or `-=`', 'The variable changes by one.'],
  'index-in-square-brackets': ['Pick the element without square brackets'],
  'java-array': ['Write the array with `Array`'],
  'java-cast': ['Convert the value with a method'],
  'java-catch': ['Give the `catch` a case'],
  'java-conditional': ['Write `if` and `else`'],
  'java-default-case': ['Write `case _` in place of `default`'],
  'java-enum': ['Write `case` before the values'],
  'java-for-loop': ['Go through a range', 'The limits are worked out once, before the loop starts.'],
  'java-implements': ['Name the parents with `extends` and `with`'],
  'java-instanceof': ['Test the type with `isInstanceOf`'],
  'java-lambda': ['Write `=>` in place of `->`', 'This is a function, and not a pair.'],
  'java-method': ['Define the method with `def`'],
  'java-parameters': ['Write each type after its name'],
  'java-public': ['Leave out `public`', 'The definition is public without that word.'],
  'java-static': ['Leave out `static`', 'The member belongs to the class or the object that it is written in.'],
  'java-switch': ['Write a `match`', 'Only the first case that matches runs, and a value that none matches throws a `MatchError`.'],
  'java-throws': ['Leave out `throws`', 'The method can still throw the exception.'],
  'java-variable': ['Define it with `val` or `var`', 'It is a `var` only if the code gives it a new value.'],
  'java-void': ['Write `Unit` in place of `void`'],
  'keyword-from-other-language': ["Use Scala's keyword"],
  'match-before-value': ['Write `match` after the value'],
  'method-without-equals': ['Write `=` before the body', 'The method gives back the value of its last line.'],
  'python-block': ['Open the block without a colon'],
  'python-boolean': ['Write it in lower case'],
  'python-class': ['Name the parent with `extends`'],
  'python-comment': ['Start the comment with `//`'],
  'python-comprehension': ['Write `for` and `yield`', 'The result is the same sort of collection as the one that it goes through.'],
  'python-conditional': ['Put the `if` first'],
  'python-def': ['Write `=` in place of the colon'],
  'python-elif': ['Write `else if`'],
  'python-function': ['Call a method of the value'],
  'python-import': ['Start the import with `import`'],
  'python-lambda': ['Write the function with `=>`'],
  'python-list': ['Make the list with `List(…)`', 'The list cannot be changed after it is made.'],
  'python-operator': ["Use Scala's operator"],
  'result-without-colon': ['Write a colon before the result type'],
  'scala-2-syntax': ['Write the loop with `while`', 'The body still runs once before the first test.'],
  'scala-3-syntax': ['Write it as Scala 2 does', 'Each form of Scala 3 is replaced by its nearest counterpart in Scala 2.'],
  'text-in-single-quotes': ['Put the text in double quotes', 'The text is a `String`.'],
}

type Snapshot = Pick<Subject, 'compilation' | 'code' | 'isScala3'>

/** Caches the rewrites, because every diagnostic of a compilation needs the same ones. */
const known = new WeakMap<Subject['compilation'], Rewrite[]>()

export const proposeForHabit: Proposer = (subject) => {
  const rewrites = known.get(subject.compilation) ?? rewritesIn(subject, [])
  known.set(subject.compilation, rewrites)
  const own = rewrites.find(({ diagnostic }) => diagnostic === subject.diagnostic.key)
  if (!own) return []
  const all = [own, ...rewrites.filter((each) => each !== own)]
  const others = all.map((each) => ({ ...each, ...each.otherwise }))
  // This rewrite is also offered alone, in case one of the others does not compile.
  const alone = { title: own.title, meaning: own.meaning, edits: own.edits, group: 'habits' }
  return [together(all, [], subject), { ...together(others, [], subject), group: undefined }, alone]
}

/** `earlier`: the rewrites that have made this code out of the learner's. */
function together(rewrites: Rewrite[], earlier: Rewrite[], { code }: Snapshot): Candidate {
  // One that lies inside another is found again once that one is made.
  const edits = rewrites.reduce<Edit[]>(
    (kept, each) => (canApply(code, [...kept, ...each.edits]) ? [...kept, ...each.edits] : kept),
    [],
  )
  const all = [...earlier, ...rewrites]
  return {
    ...wordsFor(all),
    edits: edits.toSorted((a, b) => depthClosedBy(b) - depthClosedBy(a)),
    group: 'habits',
    next(compilation, edited) {
      const after = { compilation, code: edited, isScala3: compilation.scala.startsWith('3') }
      const more = rewritesIn(after, all)
      return more.length > 0 ? together(more, all, after) : undefined
    },
  }
}

/** Of the braces that are added at one place, the innermost comes first. */
function depthClosedBy({ insert }: Edit): number {
  return /^\n *\}$/.test(insert) ? insert.length : Number.MAX_SAFE_INTEGER
}

function wordsFor(rewrites: Rewrite[]): Pick<Candidate, 'title' | 'meaning'> {
  const titles = new Set(rewrites.map(({ title }) => title))
  const meanings = new Set(rewrites.map(({ meaning }) => meaning))
  meanings.delete(sameMeaning)
  const [[title = ''], [meaning = sameMeaning]] = [titles, meanings]
  if (titles.size === 1) return { title, meaning }
  return {
    title: 'Write all of these forms as this Scala does',
    meaning:
      meanings.size === 0 ? sameMeaning : 'Each form is replaced by its nearest counterpart here.',
  }
}

function rewritesIn({ compilation, code, isScala3 }: Snapshot, earlier: Rewrite[]): Rewrite[] {
  const diagnostics = withPlainWords(compilation, code)
  const tokens = readTokens(code)
  const found = [
    ...findHabits(diagnostics, code, isScala3).flatMap(rewriteOf),
    ...diagnostics.flatMap((each) => rewriteOldForm(each, tokens, code, isScala3) ?? []),
  ]
  return [...found, ...rewritesAround(found, earlier, diagnostics, tokens)]
}

function rewriteOf({ cause, edits = [], diagnostic, isTolerated }: FoundHabit): Rewrite[] {
  if (edits.length === 0) return []
  const [title = 'Write it as Scala does', meaning = sameMeaning] = wordings[cause] ?? []
  const rewrite = { cause, diagnostic: diagnostic.key, title, meaning, edits }
  if (cause !== 'method-without-equals' || !isTolerated) return [rewrite]
  // A method that calls itself needs its result type.
  const otherwise = {
    title: 'Write `: Unit =` before the body',
    meaning: 'The method gives no value, which its signature now says.',
    edits: edits.map((edit) => (edit.insert === ' =' ? { ...edit, insert: ': Unit =' } : edit)),
  }
  return [{ ...rewrite, otherwise }]
}
