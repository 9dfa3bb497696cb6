def weight(parcel: Option[Parcel]): Int = parcel.map(_.kilos).getOrElse(0)

def destination(parcel: Option[Parcel]): Option[String] = parcel.map(_.town)

def label(parcel: Option[Parcel]): String = parcel match {
  case Some(found) => s"${found.kilos} kg to ${found.town}"
  case None        => "Empty"
}

println(label(Some(Parcel("Graz", 3))))
