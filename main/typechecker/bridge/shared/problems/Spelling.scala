package tutor
package problems

object Spelling {

  /**
   * Returns the one candidate of which `name` could be a typing mistake. Short names have too many neighbours, so only their capitals may
   * differ.
   */
  def closest(name: String, candidates: List[String]): Option[String] = {
    val allowed = if (name.length < 4) 0 else if (name.length < 8) 1 else 2
    val near = for {
      candidate <- candidates.distinct
      if candidate != name && (candidate.length - name.length).abs <= allowed + 1 && candidate.headOption.exists(_.isLetter)
      slips = distance(simplified(name), simplified(candidate))
      if slips <= allowed || slips == 1 && candidate.length == 4 && name.length == 3
    } yield (slips, distance(name, candidate) * 2 + (if (candidate.length > name.length) 0 else 1), candidate)
    // Of two that are as near, the longer wins, since a letter is more often dropped than added.
    near.sorted match {
      case first :: second :: _ if first._1 == second._1 && first._2 == second._2 => None
      case sorted                                                                 => sorted.headOption.map(_._3)
    }
  }

  private def simplified(name: String): String = name.toLowerCase(java.util.Locale.ROOT).replace("_", "")

  /** Counts letters added, dropped or changed, and neighbours that changed places. */
  private def distance(one: String, other: String): Int = {
    val costs = Array.tabulate(one.length + 1, other.length + 1)((row, column) => row.max(column))
    for (row <- 1 to one.length; column <- 1 to other.length) {
      val changed = costs(row - 1)(column - 1) + (if (one(row - 1) == other(column - 1)) 0 else 1)
      val isSwap = row > 1 && column > 1 && one(row - 1) == other(column - 2) && one(row - 2) == other(column - 1)
      costs(row)(column) =
        changed.min(costs(row - 1)(column) + 1).min(costs(row)(column - 1) + 1).min(if (isSwap) costs(row - 2)(column - 2) + 1 else changed)
    }
    costs(one.length)(other.length)
  }
}
