sys.error("no")
