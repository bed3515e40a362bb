class Chaser:
    X, Y, VX, VY = range(4)

    def slope(self, s, n):
        d = np.zeros(4)
        d[self.X] = s[self.«VX|VY»]
        d[self.Y] = s[self.VY]
        d[self.VX] = 3*n**2*s[self.X] + 2*n*s[self.VY]
        d[self.VY] = «-|»2*n*s[self.VX]
        return d

    def slopes(self, batch, n):
        d = np.zeros_like(batch)
        d[:, Chaser.VX] = 3*n**2*batch[:, Chaser.X] + 2*n*batch[:, Chaser.VY]
        d[:, Chaser.VY] = «-|»2*n*batch[:, Chaser.VX]
        return d
