// A shop on cats and circe, for the benchmark and the tests: the files of shop/, and generated departments.
import { readSources } from '../../main/project/sources'
import type { Project, SourceFile } from '../../main/typechecker/snippet'
import { inProject } from '../setup/project.mjs'

const subjects =
  'Invoice Parcel Refund Voucher Supplier Review Booking Repair Contract Delivery Quote Claim'.split(
    ' ',
  )

/** With 20 files, it has just over 2,000 lines. */
export function shopProject(fileCount = 20): Project {
  const written = readSources(inProject('scripts/bench/shop')).files.map(({ name, text }) => ({
    name,
    text,
  }))
  const departments = Array.from({ length: fileCount - written.length }, (_, index) =>
    department(index),
  )
  return { scala: '3', libraries: ['cats', 'circe'], files: [...written, ...departments] }
}

/** Throws unless the file has the text `old`. */
export function edited(project: Project, name: string, old: string, replacement: string): Project {
  const file = project.files.find((each) => each.name === name)
  if (!file?.text.includes(old)) throw new Error(`${name} has no "${old}".`)
  const text = file.text.replace(old, () => replacement)
  return { ...project, files: project.files.map((each) => (each === file ? { name, text } : each)) }
}

function subjectAt(index: number): string {
  return `${subjects[index % subjects.length]}${Math.floor(index / subjects.length) || ''}`
}

/** Each uses the shop's core, and two of every three use the department before them. */
function department(index: number): SourceFile {
  const it = subjectAt(index)
  const other = index % 3 === 0 ? undefined : subjectAt(index - 1)
  const text = `package shop.departments

import cats.{Monoid, Show}
import cats.data.{EitherT, NonEmptyList}
import cats.syntax.all.*
import io.circe.{Decoder, Encoder, Json}
import io.circe.generic.semiauto.{deriveDecoder, deriveEncoder}
import io.circe.syntax.*
import scala.concurrent.{ExecutionContext, Future}
import shop.json.Codecs
import shop.model.*
import shop.service.{Checks, Store}

enum ${it}State:
  case Open, Approved, Closed

object ${it}State:
  given Encoder[${it}State] = Encoder.encodeString.contramap(_.toString)
  given Decoder[${it}State] = Decoder.decodeString.emap: text =>
    values.find(_.toString == text).toRight(s"$text is no state")

/** What a form sends, before it is checked. */
final case class ${it}Form(title: String, count: Int, cents: Long, contact: Option[String])

object ${it}Form:
  given Decoder[${it}Form] = deriveDecoder

final case class ${it}(
    id: Long,
    title: String,
    count: Int,
    price: Money,
    contact: Option[String],
    state: ${it}State,
    notes: List[String]
):
  def total: Money = price * count
  def isOpen: Boolean = state == ${it}State.Open

object ${it}:
  given Encoder[${it}] = deriveEncoder
  given Show[${it}] = Show.show(item => show"\${item.title}: \${item.total}")

  def from(id: Long, form: ${it}Form): Checked[${it}] =
    (
      Checks.filled("title", form.title),
      Checks.positive("count", form.count),
      form.contact.traverse(Checks.email)
    ).mapN: (title, count, contact) =>
      ${it}(id, title, count, Money(form.cents), contact, ${it}State.Open, Nil)

final case class ${it}Summary(open: Int, closed: Int, value: Money)

object ${it}Summary:
  given Monoid[${it}Summary] with
    def empty: ${it}Summary = ${it}Summary(0, 0, Money.zero)
    def combine(one: ${it}Summary, other: ${it}Summary): ${it}Summary =
      ${it}Summary(one.open + other.open, one.closed + other.closed, one.value |+| other.value)

  def of(item: ${it}): ${it}Summary = item.state match
    case ${it}State.Open     => ${it}Summary(1, 0, item.total)
    case ${it}State.Approved => ${it}Summary(0, 0, item.total)
    case ${it}State.Closed   => ${it}Summary(0, 1, Money.zero)

final class ${it}Service(store: Store[${it}]${other ? `, earlier: ${other}Service` : ''})(using ExecutionContext):
  private val pageSize: Int = 20

  /** Reads a form, checks it and keeps it. */
  def create(id: Long, text: String): Outcome[${it}] =
    for
      form <- EitherT.fromEither[Future](Codecs.read[${it}Form](text))
      item <- EitherT.fromEither[Future](Checks.orProblem(${it}.from(id, form)))
      _ <- keep(item)
    yield item

  def approve(id: Long): Outcome[${it}] =
    for
      item <- store.require(id)
      _ <- ensure(item.isOpen, "it is not open")
      approved = item.copy(state = ${it}State.Approved)
      _ <- keep(approved)
    yield approved

  def closeAll(ids: List[Long]): Outcome[Int] =
    ids.distinct
      .traverse(store.require(_))
      .flatMap(_.traverse(item => keep(item.copy(state = ${it}State.Closed))))
      .map(_.size)

  def addNote(id: Long, note: String): Outcome[Unit] =
    store.require(id).flatMap(item => keep(item.copy(notes = item.notes :+ note)))

  def page(number: Int): Future[Page[${it}]] =
    store.all.map: items =>
      val rest = items.drop(number * pageSize)
      Page(rest.take(pageSize), Option.when(rest.sizeIs > pageSize)(number + 1))

  def search(words: String): Future[List[${it}]] =
    val wanted = words.toLowerCase.split(" ").toList.filter(_.nonEmpty)
    store.all.map(_.filter(item => wanted.forall(item.title.toLowerCase.contains)))

  def withState(state: ${it}State): Future[List[${it}]] =
    store.all.map(_.filter(_.state == state).sortBy(_.title))

  def notesOf(id: Long): Outcome[Option[NonEmptyList[String]]] =
    store.require(id).map(_.notes.toNel)

  def dearest: Future[Option[${it}]] =
    store.all.map(_.maximumByOption(_.total))

  def byContact: Future[Map[String, Money]] =
    store.all.map: items =>
      items.foldMap(item => Map(item.contact.getOrElse("nobody") -> item.total))

  def summary: Future[${it}Summary] =
    store.all.map(_.foldMap(${it}Summary.of))

  /** With tax, and with what the department before it has passed on. */
  def value: Future[Money] =
    for
      own <- summary
      passedOn <- ${other ? 'earlier.value' : 'Future.successful(Money.zero)'}
    yield own.value + own.value.percent(20) + passedOn

  def report: Future[Json] =
    (page(0), summary, value).mapN: (first, counts, worth) =>
      Json.obj(
        "items" -> first.items.asJson,
        "next" -> first.next.asJson,
        "open" -> counts.open.asJson,
        "closed" -> counts.closed.asJson,
        "value" -> worth.asJson
      )

  def describe(id: Long): Future[String] =
    store
      .require(id)
      .fold(
        {
          case Problem.NotFound(what, _) => s"There is no such $what."
          case other                     => s"It failed: $other"
        },
        item => (item.show :: item.notes).mkString("\\n")
      )

  private def keep(item: ${it}): Outcome[Unit] =
    EitherT.right[Problem](store.save(item.id, item))

  private def ensure(holds: Boolean, reason: String): Outcome[Unit] =
    EitherT.cond[Future](holds, (), Problem.Invalid(NonEmptyList.one(reason)))
`
  return { name: `departments/${it}.scala`, text }
}
