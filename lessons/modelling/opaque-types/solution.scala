object Reviews:
  opaque type Stars = Int

  object Stars:
    def from(n: Int): Option[Stars] = if n >= 1 && n <= 5 then Some(n) else None

  extension (stars: Stars) def bar: String = "*" * stars

println(Reviews.Stars.from(3).map(stars => stars.bar))
