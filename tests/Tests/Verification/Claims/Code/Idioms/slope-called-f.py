# Clohessy-Wiltshire
def drift(x, z, vx, vy, n, f, i, j, k):
    f[i] = 3*n**2*x + 2*n*vy
    f[j] = «-|?»2*n*vx
    f[k] = «-|?»n**2*z
