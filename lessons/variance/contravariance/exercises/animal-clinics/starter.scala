trait Vet[A] { def treat(patient: A): String }

class Clinic[A](val vet: Vet[A])

def bringRabbit(clinic: Clinic[Rabbit]): String =
  clinic.vet.treat(new Rabbit("Bo"))

val general: Vet[Animal] = animal => s"${animal.name} is well"
val town: Clinic[Animal] = new Clinic(general)

println(bringRabbit(town))
