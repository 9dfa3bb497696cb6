class Duet[+A](val lead: A, val second: A) {
  def withLead[B >: A](next: B): Duet[B] = new Duet(next, second)

  def joinedBy[B >: A](guests: List[B]): List[B] =
    lead :: second :: guests
}

val duet = new Duet(new Singer("Ali", "low"), new Singer("Eva", "high"))
println(duet.lead.voice)
