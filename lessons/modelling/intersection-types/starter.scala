def withSpace(devices: List[Phone]): List[Phone] =
  devices.filter(device => device.free > 0)

def snapAll(devices: List[Phone]): List[String] =
  withSpace(devices).map(device => device.save(device.photo()))

println(snapAll(List(new Phone(8), new Drone(2))))
