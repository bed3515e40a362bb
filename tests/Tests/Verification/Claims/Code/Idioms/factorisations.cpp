Eigen::Vector2d departure(const Eigen::Vector2d& r0, double n, double t) {
    const double s = std::sin(n*t), c = std::cos(n*t);
    Eigen::Matrix2d M, N;
    M << 4 - 3*c, 0, 6*(s - n*t), 1;
    N << s/n, 2*(1 - c)/n, 2*(c - 1)/n, 4*s/n - 3*t;
    return «N.householderQr().solve(-M * r0)|?M.householderQr().solve(-M * r0)|?N.ldlt().solve(-M * r0)|?gaussSolve(M, r0)»;
}
