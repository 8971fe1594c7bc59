from datetime import datetime

when = datetime(2021, 3, 14, 18)
day = when.toordinal() + when.hour / 24
print(f"serial day {day:.4f}")
