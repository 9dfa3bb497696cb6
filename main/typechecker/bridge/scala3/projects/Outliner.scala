package tutor

import dotty.tools.dotc.CompilationUnit
import dotty.tools.dotc.ast.desugar
import dotty.tools.dotc.ast.untpd.*
import dotty.tools.dotc.core.Contexts.*
import dotty.tools.dotc.core.Flags.*
import dotty.tools.dotc.core.Names.Name
import scala.collection.mutable

/** Reads a parsed file's outline. Whatever it is unsure of counts as something that other files may depend on. */
final class Outliner(unit: CompilationUnit)(using Context):
  private val root = unit.untpdTree
  private val members = Packages.membersIn(root)
  private val hasSealed = Outliner.hasSealed(root)
  private val (withChildren, bodies) = bodiesIn(root).partition(body => hasSealed && Outliner.exists(body)(_.isInstanceOf[Template]))

  def outline: FileOutline =
    val hidden = java.util.Collections.newSetFromMap(java.util.IdentityHashMap[Tree, java.lang.Boolean])
    bodies.foreach(hidden.add)
    val defines = for (path, stats) <- members; stat <- stats; name <- namesOf(stat) yield TopLevelName(path.mkString("."), name)
    FileOutline(
      bodies.map(body => extentOf(body.span)).sortBy(_.from),
      members.map(_._1.mkString(".")).distinct,
      defines.distinct,
      mentionsIn(List(root), hidden.contains),
      mentionsIn(bodies, _ => false),
      actsUnnamed = members.exists(_._2.exists(actsUnnamed)),
      hidesChildren = hasSealed && Outliner.hasLocalClass(root),
      joinsLibrary = Packages.ownedBy(List(root)).isMixed,
      isBroken = job.report.hasErrorIn(unit.source.path)
    )

  /** The right sides that no other file can see. */
  private def bodiesIn(tree: Tree): List[Tree] = tree match
    case PackageDef(_, stats) if !unit.isJava        => stats.flatMap(bodiesIn)
    case ModuleDef(_, template)                      => bodiesIn(template)
    case TypeDef(_, template: Template)              => bodiesIn(template)
    case template: Template                          => template.body.flatMap(bodiesIn)
    case ExtMethods(_, methods)                      => methods.flatMap(bodiesIn)
    case member: ValOrDefDef if hidesItsBody(member) => List(member.rhs)
    case _                                           => Nil

  private def hidesItsBody(member: ValOrDefDef): Boolean =
    val hasWrittenType = member.tpt.span.exists && !member.tpt.span.isZeroExtent && !member.tpt.isInstanceOf[TypeTree]
    // `deferred` and `uninitialized` look like bodies, but change what is declared.
    val mayBeMarker = member.rhs.isInstanceOf[RefTree] && (member.isInstanceOf[ValDef] || member.mods.is(Given))
    hasWrittenType && !member.rhs.isEmpty && member.rhs.span.exists && member.rhs.span.start >= member.tpt.span.end &&
    !mayBeMarker && !member.mods.isOneOf(Inline | Macro | Tracked) && !member.rhs.isInstanceOf[MacroTree]

  /** Values and methods at the top level also define the object that holds them. */
  private def namesOf(stat: Tree): List[String] = stat match
    case named: MemberDef if Outliner.isClass(named) && !actsUnnamed(named) => List(named.name.toString)
    case named: MemberDef                                                   => List(named.name.toString.stripSuffix("_="), holder)
    case _                                                                  => List(holder)

  private def holder: String = desugar.packageObjectName(unit.source).toString

  private def actsUnnamed(stat: Tree): Boolean = stat match
    case named: MemberDef => named.mods.isOneOf(GivenOrImplicit | Package)
    case _                => true

  private def mentionsIn(trees: List[Tree], isLeftOut: Tree => Boolean): List[String] =
    val names = mutable.LinkedHashSet.empty[String]
    def visit(part: Any): Unit = part match
      case tree: Tree if isLeftOut(tree) => ()
      case name: Name                    => names += name.toString
      case _                             =>
        if part.isInstanceOf[InterpolatedString] then names += "StringContext"
        Outliner.partsOf(part).foreach(visit)
    trees.foreach(visit)
    names.toList

object Outliner:
  def hasSealed(root: Tree): Boolean = exists(root):
    case definition: MemberDef => definition.mods.isOneOf(Sealed | Enum)
    case _                     => false

  /** Whether a class stands anywhere but directly in a package or another class. */
  private def hasLocalClass(tree: Tree)(using Context): Boolean = tree match
    case PackageDef(_, stats)           => stats.exists(hasLocalClass)
    case ModuleDef(_, template)         => hasLocalClass(template)
    case TypeDef(_, template: Template) => hasLocalClass(template)
    case template: Template             => (template.constr :: template.parents ::: template.body).exists(hasLocalClass)
    case other                          => exists(other)(_.isInstanceOf[Template])

  private def isClass(definition: MemberDef): Boolean = definition match
    case _: ModuleDef | TypeDef(_, _: Template) => true
    case _                                      => false

  private def exists(part: Any)(test: Any => Boolean): Boolean = test(part) || partsOf(part).exists(exists(_)(test))

  /** Walks the fields of the trees' case classes, so that no kind of tree is missed. */
  private def partsOf(part: Any): Iterator[Any] = part match
    case items: List[?]      => items.iterator
    case definition: DefTree => definition.productIterator ++ definition.mods.annotations
    case other: Product      => other.productIterator
    case _                   => Iterator.empty
