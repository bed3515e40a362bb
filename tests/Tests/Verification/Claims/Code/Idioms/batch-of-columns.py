# Clohessy-Wiltshire
def drift(s, n, f, g):
    f[:, 3, 0] = 3*n**2*s[:, 0] + 2*n*s[:, 4]
    f[:, 4, 0] = «-|?»2*n*s[:, 3]
    f[:, 5, 0] = «-|?»n**2*s[:, 2]
