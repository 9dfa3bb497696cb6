import { expect, test } from 'vitest'
import { checkProject } from '../../main/project/check'
import { edited, shopProject } from '../../scripts/bench/shop-project'
import { typechecker } from '../support/typechecker'

const shop = shopProject()
const purchase = 'model/Purchase.scala'
const checkout = 'service/Checkout.scala'

interface Mistake {
  edit: [file: string, right: string, wrong: string]
  /** The only file with a message, if it is not the edited one. */
  shownIn?: string
  cause: string
  says: string
}

const mistakes: Record<string, Mistake> = {
  'an Option for its value': {
    edit: ['Main.scala', '.email.getOrElse("no address")', '.email'],
    cause: 'value-inside-container',
    says: '`getOrElse`',
  },
  'no ExecutionContext': {
    edit: ['Main.scala', 'import scala.concurrent.ExecutionContext.Implicits.global', ''],
    cause: 'missing-execution-context',
    says: 'Implicits.global',
  },
  'a Validated for an Either': {
    edit: [
      checkout,
      'Checks.orProblem(Checks.positive("count", count))',
      'Checks.positive("count", count)',
    ],
    cause: 'other-type',
    says: '`fromEither` needs `Either`',
  },
  'a Future among steps of EitherT': {
    edit: ['departments/Refund.scala', '_ <- keep(approved)', '_ <- store.save(id, approved)'],
    cause: 'mixed-generators',
    says: 'mixes `EitherT` and `Future`',
  },
  "no import of circe's syntax": {
    edit: ['departments/Parcel.scala', 'import io.circe.syntax.*', ''],
    cause: 'extension-not-imported',
    says: '`import io.circe.syntax.*`',
  },
  "no import of cats' syntax": {
    edit: [purchase, 'import cats.syntax.all.*', ''],
    cause: 'extension-not-imported',
    says: '`import cats.syntax.all.*`',
  },
  'a field without an encoder': {
    edit: ['json/Codecs.scala', 'given Encoder[Address] = deriveEncoder', ''],
    cause: 'field-lacks-instance',
    says: '`address` of `Customer`',
  },
  'a class of another file that is invariant': {
    edit: [purchase, 'Page[+A]', 'Page[A]'],
    shownIn: 'Main.scala',
    cause: 'invariance',
    says: '`Page` is invariant',
  },
  'a field that was renamed in another file': {
    edit: [purchase, 'stock: Int', 'stocks: Int'],
    shownIn: checkout,
    cause: 'misspelt-member',
    says: '`stocks`',
  },
  'a new child of a sealed trait of another file': {
    edit: [
      purchase,
      '  case object Cash',
      '  case object Gift extends Payment\n  case object Cash',
    ],
    shownIn: checkout,
    cause: 'missing-case',
    says: '`Gift`',
  },
}

test('the shop has 20 files and 2,000 lines, and compiles without a warning', async () => {
  expect(shop.files).toHaveLength(20)
  expect(shop.files.flatMap(({ text }) => text.split('\n')).length).toBeGreaterThan(2000)
  const { outcome, files } = await checkProject(typechecker, shop)
  expect(
    files.flatMap(({ diagnostics, unexplained = [] }) => [...diagnostics, ...unexplained]),
  ).toEqual([])
  expect(outcome).toBe('accepted')
})

test.each(Object.entries(mistakes))(
  '%s gets its cause',
  async (_, { edit, shownIn = edit[0], cause, says }) => {
    const { files } = await checkProject(typechecker, edited(shop, ...edit), { explain: [] })
    const firsts = files.flatMap(({ name, diagnostics }) =>
      diagnostics.slice(0, 1).map(({ cause, plain }) => ({ name, cause, plain })),
    )
    expect(firsts).toEqual([{ name: shownIn, cause, plain: expect.stringContaining(says) }])
  },
)
