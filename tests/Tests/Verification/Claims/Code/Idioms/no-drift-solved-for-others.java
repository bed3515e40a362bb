// Hill's equations
class Starts {
    static double driftFreeX(double vy, double n) { return «-vy / (2 * n)|vy / (2 * n)|-2 * vy / n»; }
    static double boundedY(double vx, double n) { return «2 * vx / n|?vx / (2 * n)»; }
    static double boundedVx(double y, double n) { return «n * y / 2|?-n * y / 2»; }
}
