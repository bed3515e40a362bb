% Clohessy-Wiltshire
function plotcw(n, t, a, b, c, d, e, f)
p = (4-3*cos(n*t))*a + sin(n*t)/n*d + 2/n*(1-cos(n*t))*e;
q = 6*(sin(n*t)-n*t)*a + b - 2/n*(1-cos(n*t))*d + (4*sin(n*t)-3*n*t)/n*e;
r = c*cos(n*t) «+|?-» f«/|?*»n*sin(n*t);
plot3(p, q, r)
end
