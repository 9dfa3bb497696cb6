package tutor

/** A package that a source opens. The empty path is that of code without a package clause. */
final case class OpenedPackage(path: List[String], hasMembers: Boolean)

/** What a compiler knew of a name before the run's sources were entered. */
sealed trait KnownName
object KnownName {
  case object Unused extends KnownName
  case object Package extends KnownName
  case object Other extends KnownName
}

/**
 * Where a run puts its definitions. If those packages hold nothing else, removing them afterwards leaves the compiler as it was.
 *
 * @param added
 *   the outermost packages that the run creates
 * @param isMixed
 *   some definitions join those of a library
 */
final case class OwnPackages(added: List[List[String]], usesEmptyPackage: Boolean, isMixed: Boolean)

object OwnPackages {
  val Empty: OwnPackages = OwnPackages(Nil, usesEmptyPackage = false, isMixed = false)

  /** `lookUp` is asked only about the members of known packages. For the empty path, `Unused` means that it has no members. */
  def of(opened: List[OpenedPackage], lookUp: List[String] => KnownName): OwnPackages = {
    val (unnamed, named) = opened.distinct.partition(_.path.isEmpty)
    val usesEmptyPackage = unnamed.exists(_.hasMembers)
    val firstUnknown = named.map(each => each -> (1 to each.path.size).map(each.path.take).find(lookUp(_) != KnownName.Package))
    val isMixed = usesEmptyPackage && lookUp(Nil) != KnownName.Unused || firstUnknown.exists { case (each, unknown) =>
      each.path.contains("_root_") || unknown.fold(each.hasMembers)(lookUp(_) == KnownName.Other)
    }
    OwnPackages(firstUnknown.flatMap(_._2).distinct, usesEmptyPackage, isMixed)
  }
}
