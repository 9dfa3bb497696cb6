package tutor

trait Mismatches { self: TutorGlobal =>

  /** An error keeps its types only as text, so the types are recorded when scalac writes the message. */
  final class MismatchLog {

    /** `near` and `owner` are where the typer was. */
    private final class Entry(val found: Type, val required: Type, val wording: String, val near: Position, val owner: Symbol)

    private var all = List.empty[Entry]
    private var lastTyped: Position = NoPosition
    private var lastOwner: Symbol = NoSymbol

    def typed(pos: Position, owner: Symbol): Unit = {
      lastTyped = pos
      lastOwner = owner
    }

    def record(found: Type, required: Type, wording: String): Unit = all ::= new Entry(found, required, wording, lastTyped, lastOwner)

    /** The found type and the required one, if the error is a mismatch. */
    def of(error: Reported): Option[(Type, Type)] = {
      val candidates = all.filter(each => error.message.contains(each.wording))
      val nearby = candidates.find(each =>
        each.near.isDefined && each.near.line == each.near.source.offsetToLine(error.point.min(each.near.source.length - 1)) + 1
      )
      nearby.orElse(candidates.headOption).map { each =>
        val found = each.found match {
          case PolyType(parameters, result) => result.subst(parameters, parameters.map(_ => WildcardType))
          case other                        => if (each.required.dealias.isInstanceOf[SingletonType]) other else other.widen
        }
        (withUnsolved(found, each.owner), withUnsolved(each.required, each.owner))
      }
    }
  }
}
