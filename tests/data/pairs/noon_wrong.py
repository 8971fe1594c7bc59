from datetime import datetime

when = datetime(2021, 3, 14, 12)
day = when.toordinal() + 366
print(f"serial day {day:.4f}")
