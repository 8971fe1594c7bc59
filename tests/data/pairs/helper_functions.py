import numpy as np


def part_one():
    A = np.array([[2.0, 1], [1, 3]])
    b = np.array([1.0, 2])
    w = np.linalg.solve(A, b)
    print(w)


def part_two():
    lam = np.linalg.eigvalsh([[2.0, 1], [1, 3]])
    print(lam)


def main():
    part_one()
    part_two()


main()
