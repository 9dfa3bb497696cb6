package shop.service

import cats.data.EitherT
import scala.collection.concurrent.TrieMap
import scala.concurrent.{ExecutionContext, Future}
import shop.model.*

trait Store[A]:
  def kind: String
  def find(id: Long): Future[Option[A]]
  def save(id: Long, item: A): Future[Unit]
  def all: Future[List[A]]

  def require(id: Long)(using ExecutionContext): Outcome[A] =
    EitherT.fromOptionF(find(id), Problem.NotFound(kind, id))

final class MemoryStore[A](val kind: String) extends Store[A]:
  private val items = TrieMap.empty[Long, A]

  def find(id: Long): Future[Option[A]] = Future.successful(items.get(id))
  def save(id: Long, item: A): Future[Unit] = Future.successful(items.update(id, item))
  def all: Future[List[A]] = Future.successful(items.toList.sortBy(_._1).map(_._2))
