object Reviews:
  type Stars = Int

  object Stars:
    def from(n: Int): Option[Stars] = Some(n)

println(Reviews.Stars.from(3).map(stars => stars.bar))
