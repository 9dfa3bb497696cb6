package tutor

import dotty.tools.dotc.core.Comments.{docCtx, Comment, ContextDocstrings}
import dotty.tools.dotc.core.Contexts.*
import dotty.tools.dotc.core.Flags.*
import dotty.tools.dotc.core.Symbols.*
import java.util.WeakHashMap

/** A library's comment is read only once, so the comments of a run also go into `acrossRuns`, until their symbols are gone. */
final class DocComments(acrossRuns: WeakHashMap[Symbol, Comment]) extends ContextDocstrings:
  override def docstring(symbol: Symbol): Option[Comment] = Option(acrossRuns.get(symbol))
  override def addDocstring(symbol: Symbol, comment: Option[Comment]): Unit =
    super.addDocstring(symbol, comment)
    comment.foreach(acrossRuns.put(symbol, _))

object DocComments:
  /** With what it inherits, and with variables such as `$coll` filled in for `site`, the class that it is selected from. */
  def of(symbol: Symbol, site: Symbol)(using Context): Option[String] =
    val docs = ctx.docCtx.get
    def isDocumented(each: Symbol) = each.exists && { each.ensureCompleted(); docs.docstring(each).isDefined }
    val inherited = if symbol.owner.isClass then symbol.allOverriddenSymbols.toList else Nil
    // `Cat("Tom")` names an object that the compiler made for the class.
    val madeFor = if symbol.is(Module) && symbol.isOneOf(Synthetic | PhantomSymbol) then List(symbol.companionClass) else Nil
    // `List` and `Seq` are other names for what the library defines elsewhere.
    val isStandardAlias = symbol.owner.isPackageObject && symbol.owner.owner == defn.ScalaPackageClass
    val aliased =
      if !isStandardAlias then Nil else if symbol.isType then List(symbol.typeRef.dealias.typeSymbol) else List(symbol.info.typeSymbol)
    (symbol :: symbol.moduleClass :: madeFor ++ aliased ++ inherited)
      .find(isDocumented)
      .map(found => docs.templateExpander.expandedDocComment(found, if site.exists then site else found.enclosingClass))
