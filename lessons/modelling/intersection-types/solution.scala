def withSpace(devices: List[Camera & Storage]): List[Camera & Storage] =
  devices.filter(device => device.free > 0)

def snapAll(devices: List[Camera & Storage]): List[String] =
  withSpace(devices).map(device => device.save(device.photo()))

println(snapAll(List(new Phone(8), new Drone(2))))
