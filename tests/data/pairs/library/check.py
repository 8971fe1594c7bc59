from period import period

print(f"period {period(7000):.3f} s")
