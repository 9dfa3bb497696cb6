import { readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { root } from '../../scripts/setup/project.mjs'

/** Such as `.card color`, for each rule whose selector is one class alone. */
function propertiesOfClasses(css: string): Set<string> {
  const rules = [...css.replace(/\/\*.*?\*\//gs, '').matchAll(/([^{}]+)\{([^{}]*)\}/g)]
  return new Set(
    rules.flatMap(([, selectors, body]) => {
      const classes = selectors
        .replace(/\([^)]*\)/g, '()')
        .split(',')
        .map((each) => each.trim())
        .filter((each) => /^\.[\w-]+$/.test(each))
      const properties = body.match(/[\w-]+(?=:)/g) ?? []
      return classes.flatMap((name) => properties.map((property) => `${name} ${property}`))
    }),
  )
}

// A page's style sheet stays loaded after the page is left, so it would change the other pages.
test('no two style sheets set the same property of the same class', () => {
  const folder = path.join(root, 'renderer')
  const all = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.css'))
    .flatMap((name) => [...propertiesOfClasses(readFileSync(path.join(folder, name), 'utf8'))])
  expect(all).toContain('.compiler-words font-size')
  expect(all.filter((each, index) => all.indexOf(each) < index)).toEqual([])
})
