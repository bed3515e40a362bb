MU = «398600.4418|?3.986004418e14»
a = «6378.137 + 400|?6778137.0»
n = (MU / a**3) ** 0.5

def accelerations(x, vx, vy):
    return [3*n*n*x + 2*n*vy, -2*n*vx]
