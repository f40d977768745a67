print("Rain")
