function step(s, n, dt) {
  const ax = 3*n*n*s.x + 2*n*s.vy;
  const ay = -2*n*s.vx;
  const az = -n*n*s.z;
  s.vx += «ax|?ay»*dt; s.vy «+|?-»= ay*dt; s.vz += az«*|?/»dt;
  s.x += «s.vx|?s.vy»*dt; s.y «+|?-»= s.vy*dt; s.z += s.vz*dt;
}
