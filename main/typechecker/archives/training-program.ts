/** Touches what lessons commonly use, for the class-data archives. Valid on all three compilers. */
export const trainingProgram = `import scala.collection.mutable
import scala.concurrent.{Await, Future}
import scala.concurrent.ExecutionContext.Implicits.global
import scala.concurrent.duration.Duration
import scala.util.Try

object Training {
  sealed trait Shape[+A]
  case class Dot[A](label: A, size: Int = 1) extends Shape[A]
  case object Blank extends Shape[Nothing]

  trait Show[-A] { def show(value: A): String }
  implicit val showInt: Show[Int] = value => s"int $value"
  implicit def showList[A](implicit each: Show[A]): Show[List[A]] = _.map(each.show).mkString(", ")
  implicit class Shown[A](private val value: A) extends AnyVal {
    def shown(implicit instance: Show[A]): String = instance.show(value)
  }

  object Half { def unapply(number: Int): Option[Int] = if (number % 2 == 0) Some(number / 2) else None }

  @annotation.tailrec
  def total(shapes: List[Shape[String]], sum: Int): Int = shapes match {
    case Dot(_, Half(half)) :: rest if half > 0 => total(rest, sum + half)
    case _ :: rest                              => total(rest, sum)
    case Nil                                    => sum
  }

  lazy val words: Array[String] = "a b c d e f".split(" ")

  def main(arguments: Array[String]): Unit = {
    val pairs = for { word <- words.toList; size <- 1 to 3 if size != 2 } yield word -> size
    println(total(Blank :: pairs.map { case (word, size) => Dot(word, size + 1) }, 0))
    println(List(3, 1, 2).sorted.shown + pairs.toMap.keySet + pairs.groupBy(_._2) + Vector(1.5).sum)
    println((Try("x".toInt).toEither.isLeft, Set(1), Map(1 -> Dot("a")), Seq(1).collect { case 1 => f"\${1.0}%.1f" }))
    println((mutable.ListBuffer(1) += 2, mutable.ArrayBuffer(1), mutable.Map(1 -> 2), "a+".r.findFirstIn("aa")))
    assert(Await.result(Future(1).map(_ + 1), Duration.Inf) == 2, "adds")
  }
}
`
