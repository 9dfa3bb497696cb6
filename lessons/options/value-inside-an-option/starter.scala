def weight(parcel: Option[Parcel]): Int = parcel.kilos

def destination(parcel: Option[Parcel]): Option[String] = parcel.town

def label(parcel: Option[Parcel]): String = s"${parcel.kilos} kg to ${parcel.town}"

println(label(Some(Parcel("Graz", 3))))
