void Hill::step(State& s, State& d) {
    d.x = «s.vx|?s.vy|?-s.vx»;
    d.y = «s.vy|?s.vz»;
    d.z = s.vz;
    d.vx = 3*n*n*s.x + 2*n*s.vy;
    d.vy = -2*n*s.vx;
    d.vz = -n*n*s.z;
}
