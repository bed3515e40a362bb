# Clohessy-Wiltshire
import sympy as sp
t, n = sp.symbols('t n')
x = sp.Function('x')(t); y = sp.Function('y')(t); z = sp.Function('z')(t)
eq1 = sp.Eq(x.diff(t, 2), «3|?2»*n**2*x + 2*n*y.diff(t))
eq2 = sp.Eq(y.diff(t, 2), «-|?+»2*n*x.diff(t))
eq3 = sp.Eq(z.diff(t, 2), «-|?+»n**2*z)
