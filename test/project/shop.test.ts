import { expect, test } from 'vitest'
import { checkProject } from '../../main/project/check'
import { edited, shopProject } from '../../scripts/bench/shop-project'
import { typechecker } from '../support/typechecker'

const shop = shopProject()

/** Where each is made, and the file and the cause of the message that it brings. */
const mistakes: [made: string, right: string, wrong: string, shown: string, cause: string][] = [
  ['Main.scala', '.email.getOrElse("no address")', '.email', 'Main.scala', ''],
  ['model/Purchase.scala', 'Page[+A]', 'Page[A]', 'Main.scala', ''],
  ['model/Purchase.scala', 'import cats.syntax.all.*\n', '', 'model/Purchase.scala', ''],
  ['model/Purchase.scala', 'stock: Int', 'stocks: Int', 'service/Checkout.scala', ''],
  [
    'Main.scala',
    'import scala.concurrent.ExecutionContext.Implicits.global\n',
    '',
    'Main.scala',
    '',
  ],
  ['departments/Parcel.scala', 'import io.circe.syntax.*\n', '', 'departments/Parcel.scala', ''],
  [
    'departments/Refund.scala',
    '_ <- keep(approved)',
    '_ <- store.save(id, approved)',
    'departments/Refund.scala',
    '',
  ],
  [
    'departments/Review.scala',
    '.traverse(store.require(_))',
    '.map(store.require(_))',
    'departments/Review.scala',
    '',
  ],
  ['json/Codecs.scala', '  given Encoder[Address] = deriveEncoder\n', '', 'json/Codecs.scala', ''],
  [
    'model/Purchase.scala',
    '  case object Cash',
    '  case object Gift extends Payment\n  case object Cash',
    'service/Checkout.scala',
    '',
  ],
]

test('the shop has 20 files and 2,000 lines, and compiles without a warning', async () => {
  expect(shop.files).toHaveLength(20)
  expect(shop.files.flatMap(({ text }) => text.split('\n')).length).toBeGreaterThan(2000)
  const { outcome, files } = await checkProject(typechecker, shop)
  expect(
    files.flatMap(({ name, diagnostics, unexplained = [] }) => [
      ...diagnostics.map((it) => `${name}:${it.line} ${it.message}`),
      ...unexplained,
    ]),
  ).toEqual([])
  expect(outcome).toBe('accepted')
})

test.each(mistakes)('in %s, `%s` becomes `%s`', async (made, right, wrong, shown, cause) => {
  const t = performance.now()
  const { files } = await checkProject(typechecker, edited(shop, made, right, wrong), {
    explain: [],
  })
  console.log(
    made,
    wrong,
    Math.round(performance.now() - t),
    files
      .flatMap(({ name, diagnostics }) =>
        diagnostics.map(
          (d) =>
            `${name}:${d.line} ${d.kind} / ${d.cause} echo=${d.echoOf}\n  ${d.plain}\n  ${d.message.slice(0, 100)}`,
        ),
      )
      .slice(0, 3)
      .join('\n'),
  )
})
