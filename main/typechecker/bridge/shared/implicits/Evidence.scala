package tutor

import tutor.problems.Describer
import tutor.variance.ShownDerivation

/** A wanted type that stands for a claim about two types, with the derivations that decide the claim. */
final case class Evidence(relation: EvidenceRelation, derivations: List[ShownDerivation]) extends Data

sealed abstract class EvidenceRelation(text: String) extends Label(text)
object EvidenceRelation {
  case object Subtype extends EvidenceRelation("subtype")
  case object Same extends EvidenceRelation("same")
  case object Function extends EvidenceRelation("function")
}

object Evidence {

  /** Gives nothing unless the derivations agree with the search, which `holds` if the library's own proof was chosen. */
  def of[T](describe: Describer[T], wanted: T, holds: Boolean): Option[Evidence] = {
    def derive(found: T, required: T) = ShownDerivation.of(describe.typed.types, found, required)
    val evidence = describe.named(wanted).filter(_.isStandard).flatMap { named =>
      named.arguments match {
        case List(left, right) if named.name == "<:<" => Some(Evidence(EvidenceRelation.Subtype, List(derive(left, right))))
        case List(left, right) if named.name == "=:=" =>
          Some(Evidence(EvidenceRelation.Same, List(derive(left, right), derive(right, left))))
        case List(left, right) if named.isFunction && !holds => Some(Evidence(EvidenceRelation.Function, List(derive(left, right))))
        case _                                               => None
      }
    }
    evidence.filter(_.derivations.forall(_.holds) == holds)
  }
}
