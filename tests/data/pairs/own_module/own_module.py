import bisect  # the file beside this one, as plain `python own_module.py` finds it

root = bisect.halve(lambda x: x * x - 2, 1, 2)
print(root)
