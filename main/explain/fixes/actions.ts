// The changes that the compilers themselves propose, in the tutor's words.
import type { Edit } from '../../shared/edits'
import { mask } from '../../shared/mask'
import type { Proposer } from './candidate'

const sameMeaning = 'The program means the same, and this is how current Scala spells it.'

/** An action that is not listed is left out, since nothing can be said of what it means. */
// prettier-ignore
const wordings: [compilersTitle: RegExp, title: string, meaning: string][] = [
  [/^Insert missing cases/, 'Add the missing cases', 'Each value now has a case, and you write what it gives in place of each `???`.'],
  [/^Add missing methods/, 'Add the missing members', 'The class then has all that its parents promise, and you write each body in place of its `???`.'],
  [/^Make `.+` abstract/, 'Make the class `abstract`', 'Its subclasses must then define the missing members, and it can have no instances of its own.'],
  [/^Remove repeated modifier/, 'Write the modifier once', 'The program means the same.'],
  [/^Insert \(\)|^add `\(\)`/, 'Call it with `()`', 'The method is called here, with the empty parameter list that it declares.'],
  [/^Rewrite to function value|^replace by function literal/, 'Write a function: `() => …`', 'This is a function that works out the value each time that it is called.'],
  [/^Add `using` clause/, 'Pass the arguments with `using`', sameMeaning],
  [/^Remove unnecessary \.nn/, 'Leave out `.nn`', 'The program means the same, since this value is never `null`.'],
  [/^unused import/, 'Remove the unused import', 'The program means the same, since nothing uses it.'],
  [/^add backticks/, 'Put the name in backticks', 'It stays a name, even where Scala 3 has given this word a meaning of its own.'],
  [/^add parentheses/, 'Put the parameter in parentheses', sameMeaning],
  [/^add wrapping parentheses/, 'Put the tuple in parentheses of its own', 'The arguments are passed as one tuple, as they were, and now the code shows it.'],
  [/^use selection/, 'Call the method with a dot', sameMeaning],
  [/^use `Unit`/, 'Write the type as `Unit`', '`Unit` is the type, and `()` is its only value.'],
  [/^use `extends`/, 'Write `extends`', sameMeaning],
  [/^use uppercase L/, 'End the number with a capital `L`', 'The number is the same, and its last letter no longer looks like a `1`.'],
  [/^replace symbol literal/, 'Write it with `Symbol(…)`', sameMeaning],
  [/^replace unicode arrow/, 'Write the arrow with two characters', sameMeaning],
  [/^replace procedure syntax/, 'Write `: Unit =` before the body', 'It still gives no value, which its signature now says.'],
  [/^add result type/, 'Declare the result as `Unit`', sameMeaning],
  [/^remove `val` keyword/, 'Leave out `val`', 'A name in a `for` is a `val` without that word.'],
  [/^add empty parameter list/, 'Add `()` to the definition', 'It then has the same empty parameter list as the method that it overrides.'],
  [/^remove empty parameter list|^remove \(\)/, 'Leave out `()` in the definition', 'The method is then used without parentheses.'],
  [/^name boolean literal/, 'Name the argument', 'The call is the same, and a reader sees what the value is for.'],
  [/^add `\.apply`/, 'Write `.apply`', 'The method `apply` becomes the function, as before, and now the code shows it.'],
  [/^make reference explicit/, 'Say which one the name means', 'The name keeps the meaning that it has now, in Scala 3 too.'],
  [/^(?:add|insert) explicit type/, 'Write the type', 'The type is the one that the compiler inferred, and it no longer depends on the body.'],
]

export const proposeCompilerActions: Proposer = ({ compilation, diagnostic, code }) =>
  (compilation.facts.actions ?? [])
    .filter((action) => action.diagnostic === diagnostic.key)
    .flatMap((action) => {
      const [, title, meaning] = wordings.find(([pattern]) => pattern.test(action.title)) ?? []
      if (!title || !meaning) return []
      return [action.edits.map((edit) => withQualifiedCases(edit, code)), action.edits].map(
        (edits) => ({ title, meaning, edits }),
      )
    })

/** Scala 3 writes `case Amber`, even where the case before it had to be `case Light.Red`. */
function withQualifiedCases(edit: Edit, code: string): Edit {
  const before = mask(code.slice(0, edit.from))
  const [, owner] =
    /^case (?:\w+: )?((?:\p{Lu}\w*\.)+)/u.exec(before.slice(before.lastIndexOf('case '))) ?? []
  return owner
    ? { ...edit, insert: edit.insert.replace(/(?<=case (?:_: )?)(?=\p{Lu})/gu, owner) }
    : edit
}
