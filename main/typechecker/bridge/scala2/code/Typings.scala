package tutor

import java.util.IdentityHashMap

trait Typings { self: TutorGlobal =>

  /** What became of one of the parser's trees. `before` is the type that it had before it was adapted to `expected`. */
  final class Typing(val tree: Tree, val before: Type, val symbol: Symbol, val expected: Type, val context: analyzer.Context)

  /** Watches the typer, because the final tree loses all that surrounds an error. */
  final class TypingLog {
    private val typings = new IdentityHashMap[Tree, Typing]

    /** For each tree that is being typed, innermost first: its type and symbol before adaptation, once they are known. */
    private var open: List[Option[(Type, Symbol)]] = Nil

    /** The typer copies the cases of a function before it types them, so what is inside them is known by place and sort. */
    private val copies = scala.collection.mutable.HashMap.empty[(Int, Int, Class[_]), Typing]
    private var isInCopy = false

    private def placeOf(tree: Tree): (Int, Int, Class[_]) = (tree.pos.start, tree.pos.end, tree.getClass)

    def of(parsed: Tree): Option[Typing] = Option(typings.get(parsed)).orElse(if (parsed.pos.isRange) copies.get(placeOf(parsed)) else None)

    def record(parsed: Tree, expected: Type, context: analyzer.Context)(typeIt: => Tree): Tree = {
      val outer = open
      val wasInCopy = isInCopy
      isInCopy ||= (parsed match {
        case Match(EmptyTree, _) => true
        case _                   => false
      })
      open ::= None
      try {
        val result = typeIt
        val (before, symbol) = open.head.getOrElse((result.tpe, result.symbol))
        // The typer tries some code twice, and a second try that has an error must not replace the first.
        val hasError = before == null || before.isErroneous || expected.isError
        if (parsed.pos.isDefined && context.openImplicits.isEmpty && !(hasError && typings.containsKey(parsed))) {
          // An argument that fails is tried again with nothing expected.
          val wanted = if (expected == WildcardType) of(parsed).fold(expected)(_.expected) else expected
          val typing = new Typing(result, before, symbol, wanted, context)
          typings.put(parsed, typing)
          if (wasInCopy && parsed.pos.isRange && !(hasError && copies.contains(placeOf(parsed)))) copies(placeOf(parsed)) = typing
        }
        result
      } finally {
        open = outer
        isInCopy = wasInCopy
      }
    }

    def beforeAdapting(tree: Tree, tpe: Type): Unit = open match {
      case None :: outer => open = Some((tpe, tree.symbol)) :: outer
      case _             => ()
    }
  }

  /** Inside its own method a type parameter is a skolem, and a class's own have no meaning outside it. `owner` is where the typer was. */
  def withUnsolved(tpe: Type, owner: Symbol): Type = {
    def isUndetermined(symbol: Symbol): Boolean = symbol.isTypeParameter && {
      val isForeign = !owner.hasTransOwner(symbol.owner) || !symbol.owner.typeParams.contains(symbol)
      symbol.owner.isTerm || symbol.owner.isClass && isForeign
    }
    def unsolved(parameter: Symbol) = parameter.info.map(part => if (isUndetermined(part.typeSymbolDirect)) WildcardType else part) match {
      case bounds: TypeBounds => BoundedWildcardType(bounds)
      case _                  => WildcardType
    }
    tpe.map {
      case variable: TypeVar                               => if (variable.instValid) variable.inst else WildcardType
      case TypeRef(_, symbol, _) if isUndetermined(symbol) => unsolved(symbol)
      case other                                           => other
    }
  }
}
