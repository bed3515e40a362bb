function [r, v] = coast(r, v, n, t)
s = sin(n*t); c = cos(n*t);
M = [4-3*c 0; 6*(s-n*t) 1];
N = [s/n 2*(1-c)/n; -2*(1-c)/n (4*s-3*n*t)/n];
S = [3*n*s 0; -6*n*(1-c) 0];
T = [c 2*s; -2*s 4*c-3];
«next = M*r + N*v; v = S*r + T*v; r = next;|?r = M*r + N*v; v = S*r + T*v;|?v = S*r + T*v; r = M*r + N*v;»
