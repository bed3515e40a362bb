namespace SymbolicRendezvous.Numeric;

/// <summary>The exact difference of two Kepler orbits, in the target's rotating RSW frame.</summary>
/// <param name="MeanMotion">The target's, in rad/s.</param>
/// <param name="SemiMajorAxis">The target's, in metres.</param>
/// <param name="Eccentricity">The target's.</param>
internal sealed record TwoBody(double MeanMotion, double SemiMajorAxis, double Eccentricity)
{
    /// <summary>Advances seven numbers: the relative position and velocity, and the target's true anomaly.</summary>
    public double[] Coast(ReadOnlySpan<double> state, double duration)
    {
        double n = MeanMotion;
        return Integrator.Solve(Rates, 0, duration, state, 3e-15, (y, scale) =>
        {
            double length = Math.Sqrt(y[0] * y[0] + y[1] * y[1] + y[2] * y[2]) + Math.Sqrt(y[3] * y[3] + y[4] * y[4] + y[5] * y[5]) / n;
            scale[..3].Fill(length);
            scale[3..6].Fill(length * n);
            scale[6] = 1;
        });
    }

    /// <summary>Advances the same seven numbers in place, by one step of the classical Runge–Kutta method.</summary>
    public void Step(Span<double> state, double duration)
    {
        ReadOnlySpan<double> weights = [1, 2, 2, 1],
            reaches = [0.5, 0.5, 1, 0];
        Span<double> start = stackalloc double[7],
            point = stackalloc double[7],
            rate = stackalloc double[7];
        state.CopyTo(start);
        state.CopyTo(point);
        for (int stage = 0; stage < weights.Length; stage++)
        {
            Rates(0, point, rate);
            for (int i = 0; i < 7; i++)
            {
                state[i] += duration / 6 * weights[stage] * rate[i];
                point[i] = start[i] + duration * reaches[stage] * rate[i];
            }
        }
    }

    private void Rates(double t, ReadOnlySpan<double> state, Span<double> rate)
    {
        double e = Eccentricity;
        var (x, y, z) = (state[0], state[1], state[2]);
        var (sin, cos) = Math.SinCos(state[6]);
        double rho = 1 + e * cos,
            eta2 = 1 - e * e,
            radius = SemiMajorAxis * eta2 / rho;
        double spin = MeanMotion * rho * rho / (eta2 * Math.Sqrt(eta2)),
            spinUp = -2 * spin * spin * e * sin / rho;

        // With q = (d/R)² − 1, Battin's form of 1 − (R/d)³ avoids subtracting the two nearly equal pulls.
        double q = (2 * radius * x + x * x + y * y + z * z) / (radius * radius),
            cube = (1 + q) * Math.Sqrt(1 + q);
        double pull = spin * spin / rho / cube,
            excess = q * (3 + 3 * q + q * q) / (1 + cube);
        state[3..6].CopyTo(rate);
        rate[3] = 2 * spin * state[4] + spinUp * y + spin * spin * x + pull * (radius * excess - x);
        rate[4] = -2 * spin * state[3] - spinUp * x + spin * spin * y - pull * y;
        rate[5] = -pull * z;
        rate[6] = spin;
    }
}
