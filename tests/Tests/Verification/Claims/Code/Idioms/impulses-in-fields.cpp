Burns transfer(const Vec3& r, const Vec3& v, double n, double t) {
    const double s = sin(n*t), c = cos(n*t);
    const double px = (4 - 3*c)*r.x, py = 6*(s - n*t)*r.x + r.y;
    const double a = s/n, b = 2*(1 - c)/n, d = 4*s/n - 3*t, det = a*d + b*b;
    Burns out;
    out.dv1.x = -(d*px «-|?+» b*py)/det - v.x;
    out.dv1.y = -(b*px + a*py)/det - v.y;
    const double after[2] = {v.x + out.dv1.x, v.y + out.dv1.y};
    const double arrival[2] = {3*n*s*r.x + c*after[0] + 2*s*after[1], 6*n*(c - 1)*r.x - 2*s*after[0] + (4*c - 3)*after[1]};
    out.dv2.x = -arrival[0];
    out.dv2.y = -arrival[1];
    return out;
}

void fly(Vec3 offset, Vec3 drift, double n, double t) {
    Vec3 r, v;
    r.x = dot(offset, RADIAL); r.y = dot(offset, ALONG);
    v.x = drift.x + n*r.y; v.y = drift.y - n*r.x;
    Burns burns = transfer(r, v, n, t);
    fire(burns.dv1);
    fire(burns.dv2);
}
