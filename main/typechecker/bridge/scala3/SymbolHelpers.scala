package tutor

import dotty.tools.dotc.core.Contexts.*
import dotty.tools.dotc.core.Flags.*
import dotty.tools.dotc.core.NameOps.*
import dotty.tools.dotc.core.Symbols.*

// The questions about symbols that several topics ask.

/** The name as the source spells it. */
def plainName(symbol: Symbol)(using Context): String = symbol.name.stripModuleClassSuffix.toString

/** Where the name starts, if the subject defines it. */
def pointOf(symbol: Symbol)(using Context): Option[Int] =
  Option.when(symbol.span.exists && symbol.isDefinedInCurrentRun && symbol.source.path == job.report.subject.name)(symbol.span.point)

def isInScalaOrJavaLibrary(symbol: Symbol)(using Context): Boolean =
  isStandardLibrary(symbol) || symbol.fullName.toString.startsWith("java.")

def isStandardLibrary(symbol: Symbol)(using Context): Boolean = symbol.ownersIterator.contains(defn.ScalaPackageClass)

/** Whether it holds the outermost definitions of the snippet or of earlier code: an object, or a package or its package object. */
def isWrapperObject(symbol: Symbol)(using Context): Boolean =
  val holder = if symbol.exists && symbol.isPackageObject then symbol.owner else symbol
  holder.is(Module) && (job.report.subject.wrapper :: job.report.subject.imports.map(_.wrapper)).contains(plainName(holder))

def isTopLevel(symbol: Symbol)(using Context): Boolean =
  val owner = symbol.owner
  owner.is(Package) || owner.isPackageObject || isWrapperObject(owner)
