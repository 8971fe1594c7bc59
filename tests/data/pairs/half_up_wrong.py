rate = 257
print(f"half is {round(rate / 2)}")
