function [dv1, dv2] = transfer(r0, v0, rf, n, t)
s = sin(n*t); c = cos(n*t);
M = [4-3*c 0 0; 6*(s-n*t) 1 0; 0 0 c];
N = [s/n 2*(1-c)/n 0; -2*(1-c)/n (4*s-3*n*t)/n 0; 0 0 s/n];
S = [3*n*s 0 0; -6*n*(1-c) 0 0; 0 0 -n*s];
T = [c 2*s 0; -2*s 4*c-3 0; 0 0 c];
vp = «N\(rf - M*r0)|?N\(rf - N*r0)|?-N\(S*r0)|?T\(rf - M*r0)»;
vf = S*r0 + T*vp;
dv1 = vp - v0;
dv2 = «-vf|?vf»;
