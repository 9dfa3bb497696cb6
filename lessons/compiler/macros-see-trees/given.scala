object Mixer {
  // Throws an IllegalArgumentException for a level that is out of range.
  def checked(level: Int): Int = {
    require(level >= 0 && level <= 11, s"$level is out of range")
    level
  }
}
