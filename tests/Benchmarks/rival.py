"""The same jobs in SymPy. 'derive' prints the four matrices as LaTeX; 'serve' evaluates them as often as each input line asks."""
import sys

import sympy as sp

n, t = sp.symbols("n t", positive=True)
system = sp.zeros(6)
system[:3, 3:] = sp.eye(3)
system[3, 0], system[3, 4], system[4, 3], system[5, 2] = 3 * n**2, 2 * n, -2 * n, -n**2
phi = (system * t).exp().applyfunc(lambda entry: sp.simplify(entry.rewrite(sp.cos)))
rr, rv, vr, vv = phi[:3, :3], phi[:3, 3:], phi[3:, :3], phi[3:, 3:]
inverse = sp.simplify(rv.inv())
upsilon = [sp.simplify(vv * inverse * rr - vr), sp.simplify(-vv * inverse), sp.simplify(-inverse * rr), inverse]

if sys.argv[1] == "derive":
    print(*map(sp.latex, upsilon), sep="\n")
else:
    evaluate = sp.lambdify((n, t), [entry for matrix in upsilon for entry in matrix], "math", cse=True)
    for line in sys.stdin:
        for _ in range(int(line)):
            evaluate(1.1313666536e-3, 1000.0)
        print("done", flush=True)
