import scalaz.*, Scalaz.*

type Trail = List[String]
type Inner[A] = Writer[Trail, A]
type Leg[A] = OptionT[Inner, A]

def leg[A](place: String, load: Option[A]): Leg[A] =
  OptionT[Inner, A](Writer(List(place), load))

def track[A](journey: Leg[A]): (List[String], Option[A]) = journey.run.run

val depot = Kleisli[Leg, Int, Int](kilos => leg("depot", Some(kilos + 1)))
val van = Kleisli[Leg, Int, Int](kilos => leg("van", Some(kilos).filter(_ <= 20)))

println(track((depot >=> van).run(30)))
