import numpy as np

def stm(n, t):
    s, c = np.sin(n*t), np.cos(n*t)
    return np.array([[4-3*c, 0, 0, s/n, 2*(1-c)/n, 0], [6*(s-n*t), 1, 0, 2*(c-1)/n, 4*s/n-3*t, 0], [0, 0, c, 0, 0, s/n],
                     [3*n*s, 0, 0, c, 2*s, 0], [6*n*(c-1), 0, 0, -2*s, 4*c-3, 0], [0, 0, -n*s, 0, 0, c]])

def departure(x0, n, tof):
    phi = stm(n, tof)
    v, *_ = np.linalg.lstsq(phi[«:3, 3:|?3:, 3:»], «-phi|?phi»[:3, :3] @ x0[«:3|?3:»], rcond=None)
    return v
