class Duet[+A](val lead: A, val second: A) {
  def withLead(next: A): Duet[A] = new Duet(next, second)

  def joinedBy(guests: List[A]): List[A] =
    lead :: second :: guests
}

val duet = new Duet(new Singer("Ali", "low"), new Singer("Eva", "high"))
println(duet.lead.voice)
