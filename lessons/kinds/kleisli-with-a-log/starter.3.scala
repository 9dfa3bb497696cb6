import scalaz.*, Scalaz.*

type Trail = List[String]
type Inner[A] = Option[A]
type Leg[A] = WriterT[Trail, Inner, A]

def leg[A](place: String, load: Option[A]): Leg[A] =
  WriterT[Trail, Inner, A](load.map(value => (List(place), value)))

def track[A](journey: Leg[A]): (List[String], Option[A]) = journey.run match {
  case Some((trail, value)) => (trail, Some(value))
  case None                 => (Nil, None)
}

val depot = Kleisli[Leg, Int, Int](kilos => leg("depot", Some(kilos + 1)))
val van = Kleisli[Leg, Int, Int](kilos => leg("van", Some(kilos).filter(_ <= 20)))

println(track((depot >=> van).run(30)))
