package tutor

import dotty.tools.dotc.core.Contexts.*
import dotty.tools.dotc.core.Decorators.toTermName
import dotty.tools.dotc.core.Flags.*
import dotty.tools.dotc.core.NameKinds.ContextBoundParamName
import dotty.tools.dotc.core.Symbols.*
import dotty.tools.dotc.core.Types.*
import tutor.variance.Scala3Types

// How a candidate or a near miss is shown: its name, its signature and its place.

def shortTypeText(text: String)(using Context): String =
  TypeNames.shorten(text, name => defn.RootClass.info.decl(name.toTermName).symbol.is(Package))

def shownName(symbol: Symbol, info: Type)(using Context): String =
  TypeNames.ofParameter(plainName(symbol), symbol.name.is(ContextBoundParamName), info.finalResultType, Scala3Types())

def implicitSignature(symbol: Symbol, info: Type)(using Context): String =
  val result = info.finalResultType
  def parents = result.parents.filterNot(_.isAnyRef).filterNot(_.classSymbol == defn.ObjectClass).map(_.show).mkString(" & ")
  if symbol.is(Module) then (if parents.isEmpty then "" else ": " + shortTypeText(parents))
  // A given with a body and parameters has a class of its own name.
  else if symbol.is(Given) && result.classSymbol.name.toTermName == symbol.name then
    shortTypeText(afterName(info).stripSuffix(result.show) + parents)
  else shortTypeText(afterName(info))

def implicitForm(symbol: Symbol)(using Context): ImplicitForm =
  if symbol.is(ExtensionMethod) then ImplicitForm.Extension
  else if symbol.is(Given) then ImplicitForm.Given
  else if symbol.isClass || symbol.isAllOf(Implicit | Method) && symbol.info.finalResultType.typeSymbol.name.toTermName == symbol.name then
    ImplicitForm.Class
  else ImplicitForm.Value

def definitionSpan(symbol: Symbol)(using Context): Option[Extent] =
  val subject = job.report.subject
  Option.when(pointOf(symbol).isDefined):
    val start = (if symbol.is(ModuleVal) && symbol.moduleClass.span.exists then symbol.moduleClass else symbol).span.point
    // An anonymous given is marked to the end of its line.
    val lineEnd = Some(subject.text.indexOf('\n', start)).filter(_ >= 0).getOrElse(subject.text.length)
    Extent(start, if subject.text.startsWith(plainName(symbol), start) then start + plainName(symbol).length else lineEnd)

/** What an import of this object's members starts with. */
def importPath(home: Symbol)(using Context): String =
  home.ownersIterator
    .takeWhile(owner => owner.is(Module) && !owner.isEffectiveRoot)
    .filterNot(_.isPackageObject)
    .map(plainName)
    .toList
    .reverse
    .mkString(".")
