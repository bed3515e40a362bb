using FsCheck.Fluent;

namespace SymbolicRendezvous.Verification;

/// <summary>The compiled kernels against numerical methods that share no code with them.</summary>
internal sealed class CrossChecks
{
    private const double Tolerance = 1e-9,
        MostEccentricity = 0.9;

    private readonly Model model;
    private readonly ModelCases[] variants;
    private readonly int m;

    public CrossChecks(Model model)
    {
        (this.model, m) = (model.In(Frame.Rsw), model.Derivation.Axes.Length);
        var unset = model.Derivation.Parameters.Where(parameter => !model.Values.ContainsKey(parameter)).ToList();
        IEnumerable<Model> models =
            unset.Count == 0 ? [this.model]
            : model.IsTimeVarying
                ? Enumerable.Range(0, 10).Select(k => this.model.With("e", k / 10.0).With("f0", model.Values[Elliptic.FirstAnomaly] + k))
            : [unset.Aggregate(this.model, (bound, parameter) => bound.With(parameter.Key, model.Derivation.Sample[parameter]))];
        if (model.IsTimeVarying && model.Values.GetValueOrDefault(Elliptic.Eccentricity) > MostEccentricity)
            throw new UnsupportedException(
                Invariant(
                    $"past e = {MostEccentricity}, integration in doubles is too inexact to cross-check against; the proofs hold for every e"
                )
            );
        variants = [.. models.Select(variant => new ModelCases(variant))];
    }

    public IEnumerable<Law> All()
    {
        yield return OverTimes("Φ agrees with integration", (cases, at) =>
            AgainstIntegration(cases.Model.Phi, at, Matrix.Build.DenseIdentity(2 * m), (f, x) => f * x)
        );
        yield return OverTimes("impulses flown by the integrator arrive", Flight);
        if (model.IsTimeVarying || model.Derivation == Model.ClohessyWiltshire.Derivation)
            yield return OverTimes("Φ agrees with the difference of two Kepler orbits", AgainstKepler);
        if (model.IsTimeVarying)
            yield break;

        var input = Matrix.Build.Dense(2 * m, m, (i, j) => i == j + m ? 1 : 0);
        var density = input * input.Transpose();
        yield return OverTimes("Φ agrees with the matrix exponential", (cases, at) =>
        {
            var exponential = MatrixExponential.Of(cases.System(at.MeanMotion), at.Time);
            var earlier = MatrixExponential.Of(cases.System(at.MeanMotion), 0.71 * at.Time);
            return Mismatch
                .Find(Value(cases.Model.Phi, at), exponential, (i, j) => 1e-11 * (Math.Abs(exponential[i, j]) + Math.Abs(earlier[i, j])))
                ?.At(at);
        });
        yield return OverTimes("Γ agrees with integration", (cases, at) =>
            AgainstIntegration(cases.Model.Gamma, at, 0 * input, (f, x) => f * x + input)
        );
        yield return OverTimes("Qd agrees with integration", (cases, at) =>
            AgainstIntegration(cases.Model.Noise, at, 0 * density, (f, x) => f * x + x.TransposeAndMultiply(f) + density)
        );

        var filters = variants[0].Filters(spread: 5);
        yield return new Law<FilterCase>("Eq. 22 agrees with the integrated Riccati equation", filters, filter =>
            AgainstRiccati(filter, filter)
        );
        yield return new Law<FilterCase>("Eq. 24 as printed, with R for its inverse, is caught", filters, filter =>
            AgainstRiccati(filter with { R = Matrix.Build.DenseOfArray(filter.R).Inverse().ToArray() }, filter) is null
                ? $"at {filter}, it passes"
                : null
        );
        yield return new Law<FilterCase>("Eq. 22 tends to the steady state, which solves Eq. 25", filters, Settles);
    }

    private static Matrix Value(Formula formula, OrbitTime at) =>
        Matrix.Build.DenseOfArray(formula.Compile().Evaluate(at.MeanMotion, at.Time));

    /// <summary>Integrates X′ = rate(F, X) over part of the time, and gives the size of the terms that make up each entry.</summary>
    private static (Matrix State, Matrix Terms) Integrate(
        Model model,
        double n,
        Matrix start,
        double from,
        double to,
        Func<Matrix, Matrix, Matrix> rate
    )
    {
        var system = model.Derive("system").Compile();
        var entries = new double[system.Rows * system.Columns];
        Matrix f = Matrix.Build.Dense(system.Rows, system.Columns),
            x = start.Clone(),
            terms = 0 * start;

        // A time-varying model is integrated in the true anomaly, since near perigee F is too steep in the time for its rounding.
        double e = model.Values.GetValueOrDefault(Elliptic.Eccentricity);
        double Clock(double time) => model.IsTimeVarying ? Kepler.TrueAnomaly(e, model.Values[Elliptic.FirstAnomaly], n * time) : time;
        double Pace(double clock) => model.IsTimeVarying ? n * Math.Pow(1 + e * Math.Cos(clock), 2) / Math.Pow(1 - e * e, 1.5) : 1;
        double origin = Clock(from),
            length = Clock(to) - origin;
        if (model.IsTimeVarying && length < 1e-3)
            length = Integrator.Solve((_, advance, speed) => speed[0] = Pace(origin + advance[0]), from, to, [0])[0];
        double[] end = Integrator.Solve(
            (clock, y, slope) =>
            {
                if (model.IsTimeVarying)
                    system.EvaluateAtAnomaly(n, origin + clock, entries);
                else
                    system.EvaluateFast(n, 0, 0, entries);
                for (int k = 0; k < entries.Length; k++)
                    f.At(k / system.Columns, k % system.Columns, entries[k] / Pace(origin + clock));
                y.CopyTo(x.AsColumnMajorArray());
                rate(f, x).AsColumnMajorArray().CopyTo(slope);
            },
            0,
            length,
            start.ToColumnMajorArray(),
            // Each pass through a close perigee magnifies the errors made before it.
            e > 0.6 && length > 1 ? 3e-15 : 1e-13,
            (y, scale) =>
            {
                // Where an entry's rate is a difference of larger terms, their rounding limits what the integrator can know of it.
                y.CopyTo(x.AsColumnMajorArray());
                double span = Math.Min(length, model.IsTimeVarying ? 1 : 1 / n);
                terms = rate(f.PointwiseAbs(), x.PointwiseAbs()) * span;

                // A position inherits that from its velocity.
                for (int i = 0, m = system.Rows / 2; i < m; i++)
                    terms.SetRow(i, terms.Row(i) + terms.Row(m + i) * (f[i, m + i] * span));
                for (int k = 0; k < scale.Length; k++)
                    scale[k] += (model.IsTimeVarying ? 1 : 1e-2) * terms.AsColumnMajorArray()[k];
            }
        );
        return (Matrix.Build.Dense(start.RowCount, start.ColumnCount, end), terms);
    }

    /// <summary>Each entry's scale is the largest that it has been, so that a small entry cannot hide behind a large one.</summary>
    private static string? AgainstIntegration(Formula formula, OrbitTime at, Matrix state, Func<Matrix, Matrix, Matrix> rate)
    {
        var scale = state.PointwiseAbs();
        double[] stops = [0, 0.13, 0.37, 0.71, 1];
        for (int k = 1; k < stops.Length; k++)
        {
            (state, var terms) = Integrate(formula.Model, at.MeanMotion, state, stops[k - 1] * at.Time, stops[k] * at.Time, rate);
            scale = scale.PointwiseMaximum(state.PointwiseAbs() + 1e-4 * terms);
        }

        // An entry that is exactly zero, as some are from perigee, has no scale of its own and takes that of its block.
        var value = Value(formula, at);
        int m = state.RowCount / 2;
        double Scale(int i, int j) => value[i, j] == 0 ? scale.SubMatrix(i - i % m, m, j - j % m, m).Enumerate().Max() : scale[i, j];
        return Mismatch.Find(value, state, (i, j) => Tolerance * Scale(i, j))?.At(at);
    }

    private static string? AgainstRiccati(FilterCase tried, FilterCase right)
    {
        var (f, h, q, r, initial) = FilterLaws.Matrices(right);
        double[] system = f.ToRowMajorArray();
        var integrated = Riccati.Integrate((_, entries) => system.CopyTo(entries, 0), h, q, r, initial, [right.Duration]).Single();
        return Mismatch.InCovariance(FilterLaws.Propagate(tried), integrated, Tolerance)?.At(right);
    }

    private static string? Settles(FilterCase filter)
    {
        var (f, h, q, r, _) = FilterLaws.Matrices(filter);
        if (Riccati.Solve(f, h, q, r) is var steady && steady.Covariance is not { } p)
            return $"at {filter}, {steady.Reason}";
        Matrix growth = f * p + p * f.Transpose() + q,
            gain = p * h.Transpose() * r.Solve(h * p);
        return (
            Mismatch.InCovariance(growth, gain, Tolerance)
            ?? Mismatch.InCovariance(FilterLaws.Propagate(filter with { Duration = 1e6 * filter.Duration }), p, Tolerance)
        )?.At(filter);
    }

    /// <summary>The nonlinear motion of a chaser so near that it is linear: Battin's form loses no digits however small the offset.</summary>
    private static string? AgainstKepler(ModelCases cases, OrbitTime at)
    {
        const double Step = 1e-30;
        var (n, values) = (at.MeanMotion, cases.Model.Values);
        var orbit = new TwoBody(n, 1, values.GetValueOrDefault(Elliptic.Eccentricity));
        double Unit(int i) => i < 3 ? 1 : n;
        double[] Fly(int j) =>
            orbit.Coast(
                [.. Enumerable.Range(0, 6).Select(i => i == j ? Step * Unit(j) : 0), values.GetValueOrDefault(Elliptic.FirstAnomaly)],
                at.Time
            );
        var flown = Matrix.Build.DenseOfColumnArrays(
            Enumerable.Range(0, 6).Select(j => Fly(j)[..6].Select(offset => offset / (Step * Unit(j))).ToArray())
        );
        return Mismatch
            .Find(Value(cases.Model.Phi, at), flown, (i, j) =>
                Tolerance * Unit(i) * Enumerable.Range(0, 6).Max(k => Math.Abs(flown[k, j]) / Unit(k))
            )
            ?.At(at);
    }

    /// <summary>Flies Eqs. 16, 11 and 18 through a waypoint, for all choices of the three positions at once.</summary>
    private string? Flight(ModelCases cases, OrbitTime at)
    {
        double n = at.MeanMotion,
            pace = cases.Pace(n),
            first = 0.37 / pace + 0.2 * at.Time,
            second = 0.61 * first;
        var upsilon = cases.Model.Upsilon.Compile();
        Matrix[] Leg(double start, double duration)
        {
            var entries = new double[4 * m * m];
            upsilon.EvaluateFast(n, start, duration, entries);
            return [.. entries.Chunk(m * m).Select(block => Matrix.Build.DenseOfRowMajor(m, m, block))];
        }
        Matrix[] a = Leg(0, first),
            b = Leg(first, second);
        Matrix one = Matrix.Build.DenseIdentity(m),
            zero = 0 * one;
        Matrix Blocks(Matrix[,] blocks) => Matrix.Build.DenseOfMatrixArray(blocks);
        var start = Blocks(
            new[,]
            {
                { one, zero, zero },
                { a[2], a[3], zero },
            }
        );
        var middle =
            Integrate(cases.Model, n, start, 0, first, (f, x) => f * x).State
            + Blocks(
                new[,]
                {
                    { zero, zero, zero },
                    { a[0], a[1] + b[2], b[3] },
                }
            );
        var end =
            Integrate(cases.Model, n, middle, first, first + second, (f, x) => f * x).State
            + Blocks(
                new[,]
                {
                    { zero, zero, zero },
                    { zero, b[0], b[1] },
                }
            );

        // Errors scale with the speeds flown, which are large near a singular time, and drift for as long as the flight lasts.
        double size = a.Concat(b).Max(block => block.InfinityNorm()) / pace * Math.Pow(1 + pace * first, 2);
        return Mismatch
            .Find(
                end,
                Blocks(
                    new[,]
                    {
                        { zero, zero, one },
                        { zero, zero, zero },
                    }
                ),
                (i, _) => Tolerance * size * (i < m ? 1 : pace)
            )
            ?.At(at);
    }

    private Law<(int Variant, OrbitTime At)> OverTimes(string name, Func<ModelCases, OrbitTime, string?> fault) =>
        new(
            name,
            Arb.From(
                from variant in Gen.Choose(0, variants.Length - 1)
                from at in variants[variant].Times.Generator
                select (Variant: variant, At: at),
                input => variants[input.Variant].Times.Shrinker(input.At).Select(at => (input.Variant, at))
            ),
            input =>
                fault(variants[input.Variant], input.At) is { } found
                    ? found
                        + string.Concat(variants[input.Variant].Model.Values.Select(pair => Invariant($", with {pair.Key} = {pair.Value}")))
                    : null
        );
}
